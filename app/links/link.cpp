#include "app/links/link.h"

#include <QHostInfo>
#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QSerialPort>
#include <QTcpSocket>
#include <QUdpSocket>

#include <sys/socket.h>

namespace safet::app {
namespace {

constexpr qint64 mostBufferedBytes = 16 << 10;
/// A flood leaves the screen its turn.
constexpr int datagramsAtOnce = 100;
constexpr int connectPatienceS = 10;
/// More than a few damaged sentences, and longer than a GPS's binary messages between sound ones.
constexpr qint64 mostRubbishBytes = 256;
constexpr std::chrono::seconds rubbishBorneFor(2);
/// A port refuses only what is sent to it, which is every five seconds.
constexpr std::chrono::seconds refusalHoldsFor(7);

} // namespace

Link::Link(Direction direction) : m_direction(direction)
{
    m_retry.setInterval(std::chrono::seconds(1));
    connect(&m_retry, &QTimer::timeout, this, [this] {
        if (m_open) {
            checkForRefusal();
            return;
        }
        if (++m_triedS == connectPatienceS)
            m_fault = tr("no answer");
        if (m_triedS >= connectPatienceS)
            reopen();
    });
    m_redial.setSingleShot(true);
    connect(&m_redial, &QTimer::timeout, this, &Link::reopen);
}

Link::~Link()
{
    use(std::nullopt);
}

void Link::use(const std::optional<LinkAddress> &address)
{
    if (std::exchange(m_address, address) == address)
        return;
    m_fault.clear();
    m_rubbishBytes = 0;
    m_rubbishBorne = QDeadlineTimer::Forever;
    m_refused = {};
    reopen();
}

QString Link::fault() const
{
    if (!m_fault.isEmpty() || !m_address)
        return m_fault;
    if (!m_refused.hasExpired())
        return tr("nothing listens on that port");
    if (!m_rubbishBorne.hasExpired())
        return {};
    return m_address->kind == LinkAddress::Kind::Serial
             ? tr("what it sends is not NMEA; the speed, %1 baud, may be wrong")
                   .arg(m_address->number)
             : tr("what it sends is not NMEA");
}

bool Link::leadsTo(const LinkAddress &address) const
{
    return m_address && m_address->kind == address.kind && m_address->place == address.place
        && (address.kind == LinkAddress::Kind::Serial || m_address->number == address.number);
}

void Link::reopen()
{
    if (m_device)
        m_device->disconnect(this);
    m_device.reset();
    m_open = false;
    m_triedS = 0;
    m_sentences = {};
    m_retry.stop();
    m_redial.stop();
    if (!m_address)
        return;
    m_retry.start();
    if (m_address->kind == LinkAddress::Kind::Serial)
        openSerial();
    else if (m_address->kind == LinkAddress::Kind::Tcp)
        openTcp();
    else
        openUdp();
}

void Link::openSerial()
{
    auto *port = new QSerialPort(m_address->place);
    m_device.reset(port);
    port->setBaudRate(m_address->number);
    port->setReadBufferSize(mostBufferedBytes);
    if (!port->open(m_direction == Direction::In ? QIODevice::ReadOnly : QIODevice::WriteOnly)) {
        noteFault(port->errorString());
        return;
    }
    connect(port, &QSerialPort::errorOccurred, this,
            [this, port](QSerialPort::SerialPortError error) {
                if (error == QSerialPort::NoError || !m_open)
                    return;
                noteFault(port->errorString());
                port->close();
            });
    connect(port, &QIODevice::readyRead, this, [this, port] { take(port->readAll()); });
    noteOpened();
}

void Link::openTcp()
{
    auto *socket = new QTcpSocket;
    m_device.reset(socket);
    socket->setProxy(QNetworkProxy::NoProxy);
    socket->setReadBufferSize(mostBufferedBytes);
    connect(socket, &QTcpSocket::connected, this, [this, socket] {
        socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        noteOpened();
    });
    connect(socket, &QTcpSocket::errorOccurred, this,
            [this, socket] { noteFault(socket->errorString()); });
    connect(socket, &QIODevice::readyRead, this, [this, socket] { take(socket->readAll()); });
    socket->connectToHost(m_address->place, m_address->number);
}

void Link::openUdp()
{
    auto *socket = new QUdpSocket;
    m_device.reset(socket);
    socket->setProxy(QNetworkProxy::NoProxy);
    connect(socket, &QIODevice::readyRead, this, [this, socket] {
        checkForRefusal();
        for (int i = 0; i < datagramsAtOnce && socket->hasPendingDatagrams(); ++i)
            take(socket->receiveDatagram().data());
    });
    const auto begin = [this, socket](const QHostAddress &host) {
        // Only a connected socket learns that it is refused.
        if (m_direction == Direction::Out)
            socket->connectToHost(host, m_address->number);
        if (m_direction == Direction::Out
                ? socket->state() == QAbstractSocket::ConnectedState
                : socket->bind(host, m_address->number, QUdpSocket::ShareAddress))
            noteOpened();
        else
            noteFault(socket->errorString());
    };
    if (const QHostAddress host(m_address->place); !host.isNull()) {
        begin(host);
        return;
    }
    QHostInfo::lookupHost(m_address->place, socket, [this, begin](const QHostInfo &found) {
        // Instruments seldom listen on anything but IPv4.
        if (const QList<QHostAddress> hosts = found.addresses(); !hosts.isEmpty())
            begin(std::ranges::min(hosts, {}, &QHostAddress::protocol));
        else
            noteFault(found.errorString());
    });
}

void Link::noteOpened()
{
    m_open = true;
    m_fault.clear();
    emit opened();
}

void Link::noteFault(const QString &fault)
{
    m_open = false;
    m_fault = fault;
    m_triedS = connectPatienceS;
}

void Link::checkForRefusal()
{
    const auto *socket = qobject_cast<QUdpSocket *>(m_device.get());
    int error = 0;
    socklen_t size = sizeof error;
    // This also clears the error, which would otherwise cost the next datagram.
    if (socket
        && ::getsockopt(static_cast<int>(socket->socketDescriptor()), SOL_SOCKET, SO_ERROR, &error,
                        &size)
               == 0
        && error == ECONNREFUSED)
        m_refused.setRemainingTime(refusalHoldsFor);
}

void Link::take(const QByteArray &bytes)
{
    if (m_direction == Direction::Out)
        return;
    // gpsd has remarks of its own between the sentences.
    if (!bytes.contains("{\"class\":"))
        m_rubbishBytes += bytes.size();
    m_sentences.add({bytes.constData(), static_cast<std::size_t>(bytes.size())},
                    [this](const nmea::Sentence &sentence) {
                        m_rubbishBytes = 0;
                        m_rubbishBorne = QDeadlineTimer::Forever;
                        emit received(sentence);
                    });
    if (m_rubbishBytes > mostRubbishBytes && m_rubbishBorne.isForever())
        m_rubbishBorne.setRemainingTime(rubbishBorneFor);
}

void Link::send(const QByteArray &bytes)
{
    if (!m_open)
        return;
    if (auto *socket = qobject_cast<QUdpSocket *>(m_device.get())) {
        checkForRefusal();
        if (socket->write(bytes) < 0)
            noteFault(socket->errorString());
    } else if (m_device->bytesToWrite() > mostBufferedBytes) {
        noteFault(tr("it takes nothing"));
    } else {
        m_device->write(bytes);
    }
}

void Link::callAgain()
{
    auto *socket = qobject_cast<QTcpSocket *>(m_device.get());
    if (!socket || !m_open)
        return;
    m_open = false;
    connect(socket, &QTcpSocket::disconnected, this, [this] { m_redial.start(); });
    socket->flush();
    socket->disconnectFromHost();
}

} // namespace safet::app
