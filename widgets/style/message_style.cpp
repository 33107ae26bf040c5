#include "widgets/style/message_style.h"

#include "core/situation/wording.h"

#include <map>

namespace safet::ui {

MessageStyle styleOf(const Message &message)
{
    static const std::map<Purpose, std::pair<Tone, Icon>> looks{
        {Purpose::Distress, {Tone::Alarm, Icon::Warning}},
        {Purpose::Test, {Tone::Accent, Icon::Pulse}},
        {Purpose::SelfTest, {Tone::Accent, Icon::Tick}},
        {Purpose::Cancellation, {Tone::Good, Icon::Cross}},
        {Purpose::System, {Tone::Dim, Icon::Ring}},
        {Purpose::Unstated, {Tone::Caution, Icon::Ring}}};
    const auto [tone, icon] = looks.at(message.purpose);
    if (message.integrity == Integrity::None)
        return {Tone::Caution, icon,
                dotted({integrityText(message.integrity), purposeText(message)})};
    const bool testCancellation = message.purpose == Purpose::Cancellation && message.testCoded;
    return {testCancellation ? Tone::Accent : tone, icon, purposeText(message)};
}

bool isOfATest(const Notice &notice)
{
    return notice.kind == Notice::Kind::Test
        || (notice.kind != Notice::Kind::Distress && notice.message && notice.message->testCoded);
}

QString dotted(const QStringList &parts)
{
    QStringList present = parts;
    present.removeAll(QString());
    return present.join(" · ");
}

QString levelText(const std::optional<double> &cn0DbHz)
{
    return cn0DbHz ? QString("%1 dB-Hz").arg(*cn0DbHz, 0, 'f', 0) : QString();
}

QString frequencyText(const std::optional<double> &frequencyHz)
{
    if (!frequencyHz)
        return {};
    return *frequencyHz >= lowestRadioHz
             ? formatMegahertz(*frequencyHz)
             : QString::asprintf("%+.2f kHz",
                                 static_cast<double>(std::llround(*frequencyHz / 10)) / 100);
}

} // namespace safet::ui
