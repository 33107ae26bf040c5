#pragma once

#include <QTimer>

namespace safet {
class Situation;
}

namespace safet::ui {

class Speaker;

/// Sounds each burst and each notice, and the gravest notice again until it is acknowledged. A test
/// beacon's notices sound once.
class Alerts : public QObject
{
    Q_OBJECT

public:
    Alerts(const Situation &situation, Speaker &speaker,
           std::chrono::milliseconds remindEvery = std::chrono::seconds(20));

private:
    QTimer m_reminder;
};

} // namespace safet::ui
