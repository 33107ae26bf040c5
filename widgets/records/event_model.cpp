#include "widgets/records/event_model.h"

#include "core/situation/wording.h"
#include "widgets/records/message_cells.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

constexpr int eventsPerPage = 32;
constexpr int eventPagesKept = 16;

/// The date over the time, and whatever warns against taking them at face value.
CellLines whenCell(const Run &run, double offsetS)
{
    CellLines lines{{formatTime(run, offsetS), Face::Bold}};
    if (run.clockUnset)
        lines.append({EventModel::tr("clock not set"), Face::Plain, Tone::Caution});
    else if (run.start.isValid())
        lines.append({run.timeAt(offsetS).date().toString(Qt::ISODate), Face::Plain, Tone::Dim});
    if (run.kind != SearchKind::Real)
        lines.append({searchKindText(run.kind), Face::Bold, Tone::Caution});
    return lines;
}

} // namespace

EventModel::EventModel(HistoryAccess history)
    : RecordModel({{tr("Time"), 20}, {tr("Kind"), 23}, {tr("Event"), 57}}),
      m_history(std::move(history)),
      m_pages(eventPagesKept)
{}

void EventModel::load(const HistoryFilter &filter, const Units &units)
{
    std::vector<qint64> ids = m_history().find(filter);
    beginResetModel();
    m_ids = std::move(ids);
    m_units = units;
    m_pages.clear();
    endResetModel();
}

std::optional<StoredEvent> EventModel::eventAt(int row) const
{
    if (row < 0 || row >= rowCount())
        return std::nullopt;
    const int page = row / eventsPerPage;
    if (!m_pages.contains(page)) {
        const int first = page * eventsPerPage;
        auto events = std::make_unique<std::vector<StoredEvent>>();
        try {
            *events = m_history().events(
                std::span(m_ids).subspan(first, std::min(eventsPerPage, rowCount() - first)));
        } catch (const HistoryError &) {
            return std::nullopt;
        }
        m_pages.insert(page, events.release());
    }
    const std::vector<StoredEvent> &events = *m_pages.object(page);
    const auto found = std::ranges::find(events, m_ids[row], &StoredEvent::id);
    return found == events.end() ? std::nullopt : std::optional(*found);
}

QList<CellLines> EventModel::record(int row) const
{
    const auto stored = eventAt(row);
    if (!stored)
        return {{}, {}, {{tr("This event cannot be read."), Face::Plain, Tone::Alarm}}};
    const double offsetS = std::visit([](const auto &each) { return each.offsetS; }, stored->event);
    const CellLines when = whenCell(stored->run, offsetS);
    if (const Transmission *burst = transmissionIn(stored->event))
        return {when, kindCell(burst->message),
                beaconCell(burst->message) + positionCell(burst->message, m_units)};
    const Event &event = stored->event;
    const QString kind = std::holds_alternative<HomerEvent>(event) ? tr("Homer")
                       : std::holds_alternative<RadioEvent>(event) ? tr("Radio")
                                                                   : tr("Search");
    return {when, {{kind, Face::Bold}}, {eventText(stored->event, m_units)}};
}

int EventModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_ids.size());
}

} // namespace safet::ui
