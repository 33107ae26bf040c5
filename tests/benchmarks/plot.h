#pragma once

#include <QList>
#include <QPointF>
#include <QString>

namespace safet::benchmark {

struct Curve
{
    QString name;
    QList<QPointF> points;
    bool dashed = false;
};

struct Plot
{
    QString title;
    QString xLabel;
    QString yLabel;
    QList<Curve> curves;
};

/// Draws the plot as a PNG file, and says on standard error if it cannot.
void drawPlot(const Plot &plot, const QString &path);

} // namespace safet::benchmark
