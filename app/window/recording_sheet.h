#pragma once

#include "dsp/source/recording/recording.h"
#include "widgets/sheets/form.h"

namespace safet::app {

/// Asks for what a recording does not say about itself. It offers no default: a guess would be
/// taken for a fact.
class RecordingSheet : public ui::FormSheet
{
    Q_OBJECT

public:
    RecordingSheet(const QString &path, dsp::FileOptions known, const dsp::MissingOption &missing);

    const dsp::FileOptions &options() const { return m_options; }

private:
    dsp::FileOptions m_options;
};

} // namespace safet::app
