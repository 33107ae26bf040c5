#pragma once

#include "core/bearings/kraken.h"

#include <QNetworkAccessManager>
#include <QPointer>
#include <QTimer>
#include <QUrl>

namespace safet::app {

/// Fetches a KrakenSDR's page twice a second.
class KrakenClient : public QObject
{
    Q_OBJECT

public:
    KrakenClient();

    /// A host, with or without the page's port and path. Empty for none.
    void use(const QString &address);
    /// Empty unless the page cannot be had, or is not a KrakenSDR's.
    const QString &warning() const { return m_warning; }

signals:
    void received(const safet::KrakenLine &line);

private:
    void fetch();
    void read(const QByteArray &page);

    QUrl m_url;
    std::unique_ptr<QNetworkAccessManager> m_network;
    QPointer<QNetworkReply> m_reply;
    QTimer m_poll;
    QString m_warning;
    int m_unreadPages = 0; ///< In a row.
};

} // namespace safet::app
