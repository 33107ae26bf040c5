#pragma once

#include <QImage>
#include <QWidget>

#include <deque>
#include <optional>
#include <span>

namespace safet::ui {

/// What a line of levels covers.
struct FrequencySpan
{
    double lowHz = 0;
    double highHz = 0;
    bool absolute = true; ///< If not: offsets, or audio.

    bool operator==(const FrequencySpan &) const = default;
};

/// The last minute of one band, newest on top, over a frequency axis and, if it is tall enough,
/// beside a time axis. Where several levels share a pixel the strongest wins, so a short or narrow
/// signal shows at any size.
class Waterfall : public QWidget
{
    Q_OBJECT

public:
    static constexpr double spanS = 60;

    Waterfall();

    /// Levels are in dB above the noise; one far below it marks a frequency that is not heard.
    void addLine(double timeS, const FrequencySpan &span, std::span<const float> levelsDb);
    /// Scrolls on while no lines come.
    void advanceTo(double nowS);
    void markBurst(double timeS, std::optional<double> frequencyHz);
    void clear();

    /// Where a time and frequency are drawn.
    QPointF placeOf(double timeS, double frequencyHz) const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    struct Line
    {
        double timeS;
        std::vector<uchar> shades;
    };

    struct Mark
    {
        double timeS;
        std::optional<double> frequencyHz;
    };

    QRect plotArea() const;
    qint64 slotOf(double timeS) const;
    void rebuild();
    void scrollTo(double timeS);
    void blend(const Line &line);
    void drawAxis(QPainter &painter) const;
    void drawTimes(QPainter &painter) const;
    void drawMarks(QPainter &painter) const;

    FrequencySpan m_span;
    std::deque<Line> m_lines;
    std::deque<Mark> m_marks;
    QImage m_image;
    double m_slotS = 1; ///< The time that one line of the image covers.
    double m_topS = 0;
};

} // namespace safet::ui
