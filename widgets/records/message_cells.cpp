#include "widgets/records/message_cells.h"

#include "core/situation/wording.h"
#include "widgets/style/message_style.h"

namespace safet::ui {

CellLines kindCell(const Message &message)
{
    const Tone tone = styleOf(message).tone;
    const bool unverified = message.integrity == Integrity::None;
    return {{purposeText(message), Face::Bold, tone},
            {integrityText(message.integrity), unverified ? Face::Bold : Face::Plain,
             unverified ? tone : Tone::Dim}};
}

CellLines beaconCell(const Message &message)
{
    return {{QString::fromStdString(message.sender()), Face::Mono}, countryText(message)};
}

CellLines positionCell(const Message &message, const Units &units)
{
    return {contentText(message, units)};
}

} // namespace safet::ui
