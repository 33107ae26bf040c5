#include "app/links/link.h"

#include <QHostInfo>
#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QSerialPort>
#include <QTcpSocket>
#include <QUdpSocket>

namespace safet::app {
namespace {

constexpr qint64 mostBufferedBytes = 16 << 10;
/// A flood leaves the screen its turn.
constexpr int datagramsAtOnce = 100;
constexpr int connectPatienceS = 10;

} // namespace

Link::Link(Direction direction) : m_direction(direction)
{
    m_retry.setInterval(std::chrono::seconds(1));
    connect(&m_retry, &QTimer::timeout, this, [this] {
        if (m_open)
            return;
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
    reopen();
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
    m_lines = {};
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
        for (int i = 0; i < datagramsAtOnce && socket->hasPendingDatagrams(); ++i)
            take(socket->receiveDatagram().data() + '\n');
    });
    const auto begin = [this, socket](const QHostAddress &host) {
        m_udpHost = host;
        if (m_direction == Direction::Out
            || socket->bind(host, m_address->number, QUdpSocket::ShareAddress))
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

void Link::take(const QByteArray &bytes)
{
    m_lines.add({bytes.constData(), static_cast<std::size_t>(bytes.size())},
                [this](std::string_view line) {
                    if (const std::optional<nmea::Sentence> sentence = nmea::parse(line))
                        emit received(*sentence);
                });
}

void Link::send(const QByteArray &bytes)
{
    if (!m_open)
        return;
    if (auto *socket = qobject_cast<QUdpSocket *>(m_device.get())) {
        if (socket->writeDatagram(bytes, m_udpHost, m_address->number) < 0)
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
