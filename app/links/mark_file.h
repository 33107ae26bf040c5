#pragma once

#include "core/export/hand_over.h"

#include <future>

namespace safet::app {

/// Remembers the marks on other screens, so that they can be withdrawn after a restart.
class MarkFile
{
public:
    explicit MarkFile(QString path);

    /// Without any that it cannot have written.
    std::vector<RemoteMark> read() const;
    /// On a thread of its own, and not if they have only moved.
    void write(const std::vector<RemoteMark> &marks);

private:
    QString m_path;
    std::optional<QStringList> m_written;
    std::future<void> m_job;
};

} // namespace safet::app
