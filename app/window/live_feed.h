#pragma once

#include <QTimer>

namespace safet::ui {
class LivePage;
class Speaker;
} // namespace safet::ui

namespace safet::app {

class Station;

/// Brings the Live page what is not in the Situation: spectra, the radios' state, the tiles and
/// the homer's audio. It pulls them at its own pace, so the detectors never wait for the screen.
class LiveFeed : public QObject
{
    Q_OBJECT

public:
    /// The page owns it.
    LiveFeed(Station &station, ui::LivePage &page, ui::Speaker &speaker);

signals:
    void failed(const QString &cause);

private:
    void beginRun();
    void showSpectra();
    void showRadio();
    void showTiles();
    void showChart();
    void setAudible(bool audible);

    Station &m_station;
    ui::LivePage &m_page;
    QTimer m_audio;
    QString m_chartFile;
    QString m_chartWarning;
};

} // namespace safet::app
