#pragma once

#include "dsp/source/recording/recording.h"
#include "tests/support/recording_files.h"

#include <QTest>

namespace safet::test {

/// All that came of opening a file and reading it to its end.
struct Reading
{
    dsp::RecordingInfo info;
    Samples samples;
    std::vector<dsp::SampleBlock> stretches; ///< The first block of each; its samples are gone.
    QString warnings;
    QString error;

    /// The largest difference; infinite for another length.
    double distanceTo(const Samples &expected) const
    {
        double most = samples.size() == expected.size() ? 0 : HUGE_VAL;
        for (std::size_t i = 0; i < std::min(samples.size(), expected.size()); ++i)
            most = std::max<double>(most, std::abs(samples[i] - expected[i]));
        return most;
    }

    QString start() const
    {
        return info.start ? QString::fromStdString(dsp::isoText(*info.start)) : QString();
    }
};

inline Reading readAll(const QString &path, const dsp::FileOptions &options = {})
{
    Reading reading;
    try {
        const auto recording = dsp::openRecording(path.toStdString(), options);
        reading.info = recording->info();
        while (const auto block = recording->read()) {
            reading.samples.insert(reading.samples.end(), block->samples.begin(),
                                   block->samples.end());
            if (block->startsStretch())
                reading.stretches.push_back(*block);
        }
        for (const Cause &warning : recording->warnings())
            reading.warnings += QString::fromStdString(warning.english()) + '\n';
    } catch (const dsp::SourceError &error) {
        reading.error = error.what();
    }
    return reading;
}

} // namespace safet::test

#define SAFET_SAYS(text, words) QVERIFY2((text).contains(words), qPrintable("got: " + (text)))
