#include "app/window/recording_sheet.h"

#include "core/situation/names.h"

#include <QFileInfo>

namespace safet::app {

RecordingSheet::RecordingSheet(const QString &path, dsp::FileOptions known,
                               const dsp::MissingOption &missing)
    : FormSheet(QFileInfo(path).fileName(), tr("Open")), m_options(std::move(known))
{
    form().addNote(tr("This recording does not say how it was made."));
    if (missing.needsFormat) {
        const QStringList names = toQt(dsp::formatNames());
        form().addChoice(
            tr("Sample format"), names,
            [this, names] { return names.indexOf(m_options.format.value_or("").c_str()); },
            [this](int index) { m_options.format = dsp::formatNames().at(index); });
    }
    form().addNumber(
        tr("Samples a second"), {dsp::lowestRateHz, dsp::highestRateHz}, tr("Not given"),
        [this] { return m_options.rateHz; },
        [this](std::optional<double> rateHz) { m_options.rateHz = rateHz; });
    form().addNumber(
        tr("Centre frequency, MHz, if known"), {0.1, 6000}, tr("Not given"),
        [this] {
            return m_options.centerHz ? std::optional(*m_options.centerHz / 1e6) : std::nullopt;
        },
        [this](std::optional<double> megahertz) {
            m_options.centerHz = megahertz ? std::optional(*megahertz * 1e6) : std::nullopt;
        });
    require([this, needsFormat = missing.needsFormat] {
        return needsFormat ? m_options.format.has_value() : m_options.rateHz.has_value();
    });
}

} // namespace safet::app
