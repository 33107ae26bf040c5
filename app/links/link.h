#pragma once

#include "app/links/link_address.h"
#include "core/nmea/sentence.h"

#include <QDeadlineTimer>
#include <QTimer>

#include <memory>

namespace safet::app {

/// A line to another instrument. It never waits, its memory is bounded, and while it is broken it
/// is tried again every second. Over TCP it is the one that calls.
class Link : public QObject
{
    Q_OBJECT

public:
    enum class Direction { In, Out };

    explicit Link(Direction direction);
    ~Link() override;

    /// With none, it is closed.
    void use(const std::optional<LinkAddress> &address);
    void reopen();
    bool isUsed() const { return m_address.has_value(); }
    bool isOpen() const { return m_open; }
    /// At whatever baud rate.
    bool leadsTo(const LinkAddress &address) const;
    QString name() const { return m_address ? m_address->text() : QString(); }
    /// Empty unless it is broken, brings only rubbish, or is refused.
    QString fault() const;

    /// Dropped if it cannot be sent.
    void send(const QByteArray &bytes);
    /// Over TCP, hangs up once all is sent, and calls again.
    void callAgain();

signals:
    void opened();
    /// For a direct connection only.
    void received(const safet::nmea::Sentence &sentence);

private:
    void openSerial();
    void openTcp();
    void openUdp();
    void noteOpened();
    void noteFault(const QString &fault);
    void checkForRefusal();
    void take(const QByteArray &bytes);

    Direction m_direction;
    std::optional<LinkAddress> m_address;
    std::unique_ptr<QIODevice> m_device;
    bool m_open = false;
    int m_triedS = 0;
    QString m_fault;
    nmea::SentenceFinder m_sentences;
    qint64 m_rubbishBytes = 0; ///< Since the last sentence.
    QDeadlineTimer m_rubbishBorne{QDeadlineTimer::Forever};
    QDeadlineTimer m_refused;
    QTimer m_retry;
    QTimer m_redial; ///< At once, but not from within a signal of the socket that it replaces.
};

} // namespace safet::app
