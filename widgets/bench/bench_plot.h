#pragma once

#include "core/check/check_result.h"
#include "widgets/controls/plot.h"

namespace safet::ui {

/// One of the bench's plots, with its limits.
class BenchPlot : public Plot
{
    Q_OBJECT

public:
    enum class Kind { Phase, Spectrum, Sweep };

    explicit BenchPlot(Kind kind);

    /// The plots of a burst, or of a homer.
    static QList<Kind> kindsFor(const CheckResult &checked);

    void plot(const CheckResult &checked);
    /// Whether the checked had anything for it.
    bool isEmpty() const { return m_empty; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QList<QPointF> plotPhase(const Trace &phaseRad);
    QList<QPointF> plotSpectrum(const Trace &spectrumDbc, double reachKhz);
    QList<QPointF> plotSweep(const std::vector<TonePoint> &tones);
    QString caption() const;

    Kind m_kind;
    bool m_empty = true;
};

} // namespace safet::ui
