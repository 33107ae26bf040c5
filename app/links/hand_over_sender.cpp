#include "app/links/hand_over_sender.h"

#include "core/situation/situation.h"

namespace safet::app {
namespace {

constexpr std::chrono::seconds sendAgainAfter(5);
/// Short, since the new address may lead to the same screen.
constexpr std::chrono::seconds leaveAfter(16);

} // namespace

HandOverSender::HandOverSender(const Situation &situation, const QString &dataDir)
    : m_situation(situation), m_file(dataDir + "/handed-over.csv")
{}

HandOverSender::~HandOverSender()
{
    // A last chance for what was withdrawn just now.
    m_again = {};
    update();
}

void HandOverSender::use(const Settings &settings)
{
    use(RemoteScreen::Reader::Plotter, LinkAddress::parse(settings.nmeaOutput));
    use(RemoteScreen::Reader::Tak, LinkAddress::parse(settings.cotOutput));
    m_outputs.sort([](const Output &one, const Output &other) {
        return one.leaving.has_value() && !other.leaving.has_value();
    });
}

void HandOverSender::use(RemoteScreen::Reader reader, const std::optional<LinkAddress> &address)
{
    bool found = false;
    for (Output &output : m_outputs) {
        if (output.screen->reader() != reader)
            continue;
        if (Link &link = output.screen->link(); address && link.leadsTo(*address)) {
            link.use(address);
            output.leaving.reset();
            found = true;
        } else if (!output.leaving) {
            output.leaving.emplace(leaveAfter);
        }
    }
    if (address && !found)
        m_outputs.push_back({std::make_unique<RemoteScreen>(reader, *address)});
}

void HandOverSender::update()
{
    m_outputs.remove_if([](const Output &output) {
        return output.leaving && (output.leaving->hasExpired() || output.screen->marks().empty());
    });
    if (m_outputs.empty())
        return;
    // Only a live run knows which of them still hold. A demo may be playing beside one.
    const Run &run = m_situation.run();
    if (run.isLive() && run.opened.isValid() && !std::exchange(m_fileRead, true)) {
        const std::vector<RemoteMark> earlier = m_file.read();
        for (const Output &output : m_outputs)
            output.screen->assume(earlier);
    }
    const bool again = m_again.hasExpired();
    if (again)
        m_again.setRemainingTime(sendAgainAfter);
    const std::vector<HandOver> none;
    const std::vector<HandOver> current = handOversOf(m_situation);
    std::vector<RemoteMark> marks;
    for (const Output &output : m_outputs) {
        output.screen->show(output.leaving ? none : current, again);
        std::ranges::move(output.screen->marks(), std::back_inserter(marks));
    }
    if (m_fileRead)
        m_file.write(marks);
}

QStringList HandOverSender::warnings() const
{
    QStringList all;
    for (const Output &output : m_outputs) {
        if (const Link &link = output.screen->link(); !output.leaving && !link.fault().isEmpty())
            all << tr("Cannot send the position to %1: %2").arg(link.name(), link.fault());
    }
    return all;
}

} // namespace safet::app
