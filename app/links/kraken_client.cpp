#include "app/links/kraken_client.h"

#include <QNetworkProxy>
#include <QNetworkReply>

namespace safet::app {
namespace {

constexpr int krakenPort = 8081;
constexpr int krakenPatienceMs = 3000;
/// Sixteen frequencies take a fifth of it.
constexpr qint64 largestPageBytes = 200'000;

} // namespace

KrakenClient::KrakenClient()
{
    m_poll.setInterval(std::chrono::milliseconds(500));
    connect(&m_poll, &QTimer::timeout, this, &KrakenClient::fetch);
}

void KrakenClient::use(const QString &address)
{
    QUrl url(address.isEmpty() || address.contains("://") ? address : "http://" + address);
    if (!address.isEmpty() && url.path().size() <= 1) {
        url.setPort(url.port(krakenPort));
        url.setPath("/DOA_value.html");
    }
    if (std::exchange(m_url, url) == url)
        return;
    m_warning.clear();
    m_unreadPages = 0;
    m_poll.stop();
    m_network.reset();
    if (address.isEmpty())
        return;
    m_network = std::make_unique<QNetworkAccessManager>();
    m_network->setProxy(QNetworkProxy::NoProxy);
    m_network->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    m_poll.start();
}

void KrakenClient::fetch()
{
    if (m_reply)
        return;
    QNetworkReply *reply = m_network->get(QNetworkRequest(m_url));
    m_reply = reply;
    reply->setReadBufferSize(largestPageBytes);
    QTimer::singleShot(krakenPatienceMs, reply, &QNetworkReply::abort);
    connect(reply, &QNetworkReply::finished, this, [this, reply] {
        reply->deleteLater();
        if (reply->error() != QNetworkReply::NoError) {
            const bool late = reply->error() == QNetworkReply::OperationCanceledError;
            m_warning = tr("No KrakenSDR at %1: %2")
                            .arg(m_url.authority(), late ? tr("no answer") : reply->errorString());
            return;
        }
        read(reply->readAll());
    });
}

void KrakenClient::read(const QByteArray &page)
{
    // One may have been caught half written, and it is empty until something is heard.
    constexpr int mostUnreadPages = 2;
    const std::vector<KrakenLine> lines = readKrakenPage(page);
    m_unreadPages = lines.empty() && !page.trimmed().isEmpty() ? m_unreadPages + 1 : 0;
    m_warning.clear();
    if (m_unreadPages > mostUnreadPages)
        m_warning = tr("The page at %1 has no bearings that can be read. If it is a KrakenSDR's, "
                       "set its DOA data format to \"Kraken App\".")
                        .arg(m_url.authority());
    for (const KrakenLine &line : lines)
        emit received(line);
}

} // namespace safet::app
