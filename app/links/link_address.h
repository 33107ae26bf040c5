#pragma once

#include <QString>

#include <optional>

namespace safet::app {

/// udp://HOST:PORT, tcp://HOST:PORT, or a serial device with an optional @BAUD.
struct LinkAddress
{
    enum class Kind { Udp, Tcp, Serial };

    Kind kind = Kind::Serial;
    QString place;  ///< The host or the device.
    int number = 0; ///< The port or the baud rate.

    static std::optional<LinkAddress> parse(const QString &text, int usualBaud = 4800);
    QString text() const;

    bool operator==(const LinkAddress &) const = default;
};

} // namespace safet::app
