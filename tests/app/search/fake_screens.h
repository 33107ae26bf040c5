#pragma once

// Other screens on this machine, which keep their marks by the rules of the real ones.

#include "core/nmea/sentence.h"

#include <QMap>
#include <QNetworkDatagram>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>
#include <QXmlStreamReader>

namespace safet::test {

class FakeScreen : public QObject
{
public:
    FakeScreen()
    {
        m_udp.bind(QHostAddress::LocalHost, 0);
        connect(&m_udp, &QUdpSocket::readyRead, this, [this] {
            while (m_udp.hasPendingDatagrams())
                receive(m_udp.receiveDatagram().data());
        });
    }

    QString udpAddress() const { return QString("udp://127.0.0.1:%1").arg(m_udp.localPort()); }
    /// Each mark as its key, '=' and its name.
    QString table() const
    {
        QStringList rows;
        for (auto mark = m_marks.begin(); mark != m_marks.end(); ++mark)
            rows << mark.key() + '=' + mark.value();
        return rows.join(", ");
    }

    bool losesPackets = false;
    int lost = 0;
    QByteArray received;

protected:
    void receive(const QByteArray &bytes)
    {
        if (losesPackets) {
            ++lost;
            return;
        }
        received += bytes;
        read(bytes);
    }
    virtual void read(const QByteArray &bytes) = 0;

    QMap<QString, QString> m_marks;

private:
    QUdpSocket m_udp;
};

/// As OpenCPN: a target is its number, has 20 characters of name, and goes with status L.
class FakePlotter : public FakeScreen
{
    void read(const QByteArray &bytes) override
    {
        for (const QByteArray &line : bytes.split('\n')) {
            const QList<QByteArray> fields = line.split(',');
            if (!line.startsWith("$IITLL") || !nmea::parse(line.trimmed().toStdString()))
                continue;
            if (fields.value(8) == "L")
                m_marks.remove(fields.value(1));
            else
                m_marks[fields.value(1)] = fields.value(6).left(20);
        }
    }
};

/// As ATAK: a marker is its uid, never goes stale, and goes only by a forced deletion. A TCP
/// connection is read as one event, when it closes.
class FakeTak : public FakeScreen
{
public:
    FakeTak()
    {
        server.listen(QHostAddress::LocalHost);
        connect(&server, &QTcpServer::newConnection, this, [this] {
            QTcpSocket *client = server.nextPendingConnection();
            connect(client, &QTcpSocket::disconnected, this, [this, client] {
                receive(client->readAll());
                client->deleteLater();
            });
        });
    }
    ~FakeTak() override { hangUp(); }

    QString tcpAddress() const { return QString("tcp://127.0.0.1:%1").arg(server.serverPort()); }
    void hangUp()
    {
        server.close();
        for (QTcpSocket *client : server.findChildren<QTcpSocket *>()) {
            client->disconnect(this);
            client->abort();
        }
    }

    QTcpServer server;
    QMap<QString, QXmlStreamAttributes> last; ///< The elements of the last event.

private:
    void read(const QByteArray &bytes) override
    {
        QMap<QString, QXmlStreamAttributes> elements;
        QXmlStreamReader xml(bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                elements[xml.name().toString()] = xml.attributes();
        }
        if (xml.hasError())
            return;
        last = elements;
        const auto text = [&](const char *element, const char *attribute) {
            return elements.value(element).value(attribute).toString();
        };
        if (text("event", "type") != "t-x-d-d")
            m_marks[text("event", "uid")] = text("contact", "callsign");
        else if (elements.contains("__forcedelete") && !text("link", "relation").isEmpty()
                 && !text("link", "type").isEmpty())
            m_marks.remove(text("link", "uid"));
    }
};

} // namespace safet::test
