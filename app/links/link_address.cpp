#include "app/links/link_address.h"

#include <QRegularExpression>
#include <QUrl>

namespace safet::app {

std::optional<LinkAddress> LinkAddress::parse(const QString &text, int usualBaud)
{
    static const QRegularExpression serial(R"(^((?:/|tty)[^@]+)(?:@([1-9]\d{2,6}))?$)");
    if (const QRegularExpressionMatch match = serial.match(text); match.hasMatch())
        return LinkAddress{Kind::Serial, match.captured(1),
                           match.capturedLength(2) > 0 ? match.captured(2).toInt() : usualBaud};
    const QUrl url(text, QUrl::StrictMode);
    if (url.host().isEmpty() || url.port() <= 0 || (url.scheme() != "udp" && url.scheme() != "tcp"))
        return std::nullopt;
    return LinkAddress{url.scheme() == "udp" ? Kind::Udp : Kind::Tcp, url.host(), url.port()};
}

QString LinkAddress::text() const
{
    return kind == Kind::Serial ? place : place + ':' + QString::number(number);
}

} // namespace safet::app
