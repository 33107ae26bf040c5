#include "widgets/live/bursts_panel.h"

#include "core/situation/situation_wording.h"
#include "core/situation/wording.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/message_cells.h"
#include "widgets/records/message_sheet.h"
#include "widgets/records/record_table.h"
#include "widgets/style/message_style.h"

#include <QMouseEvent>

namespace safet::ui {
namespace {

constexpr int wideBurstTable = 620;
constexpr int laptopBurstTable = 800;

Column lowColumn(const QString &title, int share)
{
    return {.title = title, .share = share, .fromWidth = laptopBurstTable, .oneLine = true};
}

class RecentBursts : public RecordModel
{
public:
    explicit RecentBursts(const Situation &situation)
        : RecordModel({{BurstsPanel::tr("Bursts received"), 1, 0, wideBurstTable},
                       {BurstsPanel::tr("Time"), 14, wideBurstTable, laptopBurstTable},
                       {BurstsPanel::tr("Kind"), 17, wideBurstTable, laptopBurstTable},
                       {BurstsPanel::tr("Beacon"), 32, wideBurstTable, laptopBurstTable},
                       {BurstsPanel::tr("Position"), 24, wideBurstTable, laptopBurstTable},
                       {BurstsPanel::tr("Signal"), 13, wideBurstTable, laptopBurstTable},
                       lowColumn(BurstsPanel::tr("Time"), 23),
                       lowColumn(BurstsPanel::tr("Hex id"), 39),
                       lowColumn(BurstsPanel::tr("Country"), 35),
                       lowColumn(BurstsPanel::tr("Purpose"), 29),
                       lowColumn(BurstsPanel::tr("Position"), 48),
                       lowColumn(BurstsPanel::tr("Frequency"), 22),
                       lowColumn(BurstsPanel::tr("Level"), 16)}),
          m_situation(situation)
    {
        connect(&situation, &Situation::changed, this, &RecentBursts::follow);
        follow();
    }

    /// Both are null past the last row, and the second for AIS.
    std::pair<const Transmission *, const BurstEvent *> heardAt(int row) const
    {
        auto burst = m_situation.recent().bursts().rbegin();
        auto ais = m_situation.recent().ais().rbegin();
        for (;; --row) {
            const bool hasBurst = burst != m_situation.recent().bursts().rend();
            const bool hasAis = ais != m_situation.recent().ais().rend();
            if (!hasBurst && !hasAis)
                return {};
            if (!hasAis || (hasBurst && burst->offsetS > ais->offsetS)) {
                if (row == 0)
                    return {&*burst, &*burst};
                ++burst;
            } else {
                if (row == 0)
                    return {&*ais, nullptr};
                ++ais;
            }
        }
    }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_rows; }

    QList<CellLines> record(int row) const override
    {
        const Transmission *burst = heardAt(row).first;
        if (!burst)
            return {};
        const Message &message = burst->message;
        const QString time = heardAtText(m_situation, burst->offsetS);
        const QString markedTime = burst->offsetS < 0 ? "↺ " + time : time;
        const MessageStyle look = styleOf(message);
        const QString kind = message.integrity == Integrity::None ? integrityText(message.integrity)
                                                                  : purposeText(message);
        const QString position = briefContentText(message, m_situation.units());
        const CellLines beacon = beaconCell(message);
        const QString frequency = frequencyText(burst->frequencyHz);
        const QString level = levelText(burst->cn0DbHz);
        return {{{markedTime + "  " + kind, Face::Bold, look.tone}, beacon.first(), position},
                {markedTime},
                kindCell(message),
                beacon,
                positionCell(message, m_situation.units()),
                {frequency, level},
                {markedTime},
                {beacon.first()},
                {beacon.last()},
                {{look.text, Face::Bold, look.tone}},
                {position},
                {frequency},
                {level}};
    }

private:
    void follow()
    {
        const int rows = static_cast<int>(m_situation.recent().bursts().size()
                                          + m_situation.recent().ais().size());
        if (rows > m_rows) {
            beginInsertRows({}, 0, rows - m_rows - 1);
            m_rows = rows;
            endInsertRows();
        } else if (rows < m_rows) {
            beginResetModel();
            m_rows = rows;
            endResetModel();
        } else if (rows > 0) {
            emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
        }
    }

    const Situation &m_situation;
    int m_rows = 0;
};

} // namespace

BurstsPanel::BurstsPanel(const Situation &situation)
{
    auto *model = new RecentBursts(situation);
    auto *table = new RecordTable(model, tr("None yet"));
    table->setObjectName("burstTable");
    table->viewport()->installEventFilter(this);
    setLayout(column({table}));
    connect(table, &RecordTable::rowTapped, this, [this, model, &situation](int row) {
        if (!m_enlarged) {
            emit tapped();
        } else if (const auto [heard, burst] = model->heardAt(row); heard) {
            Run run = situation.run();
            if (!situation.search().isTimeKnown(heard->offsetS))
                run.start = {};
            (new MessageSheet(*heard, run, situation.units(), burst))->openOver(this);
        }
    });
}

// The table reports taps on its rows only.
bool BurstsPanel::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::MouseButtonRelease)
        return false;
    const auto *table = static_cast<RecordTable *>(watched->parent());
    const QPoint place = static_cast<QMouseEvent *>(event)->position().toPoint();
    if (table->viewport()->rect().contains(place) && !table->indexAt(place).isValid()) {
        emit tapped();
        return true;
    }
    return false;
}

} // namespace safet::ui
