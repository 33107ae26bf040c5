#include "app/links/mark_file.h"

#include "core/export/atomic_file.h"
#include "core/export/export.h"

#include <QFile>
#include <QRegularExpression>

namespace safet::app {

MarkFile::MarkFile(QString path) : m_path(std::move(path)) {}

std::vector<RemoteMark> MarkFile::read() const
{
    constexpr qint64 mostBytes = 64 << 10;
    static const QRegularExpression line(
        R"(^(SAFE-T-\w+),(\d\d),([A-Z\d ]{1,20}),(-?\d\d?\.\d+),(-?\d{1,3}\.\d+)$)",
        QRegularExpression::MultilineOption);
    std::vector<RemoteMark> marks;
    QFile file(m_path);
    if (!file.open(QIODevice::ReadOnly))
        return marks;
    for (const auto &match : line.globalMatch(QString::fromLatin1(file.read(mostBytes))))
        marks.push_back({match.captured(1),
                         match.captured(2).toInt(),
                         match.captured(3),
                         {match.captured(4).toDouble(), match.captured(5).toDouble()}});
    return marks;
}

void MarkFile::write(const std::vector<RemoteMark> &marks)
{
    QStringList identities;
    QString text;
    for (const RemoteMark &mark : marks) {
        const QString identity =
            QStringList{mark.uid, QString::number(mark.targetNumber), mark.name}.join(',');
        if (identities.contains(identity))
            continue;
        identities << identity;
        text += identity
              + QString::asprintf(",%f,%f\n", mark.place.latitudeDeg, mark.place.longitudeDeg);
    }
    if (std::exchange(m_written, identities) == identities)
        return;
    auto job = [before = std::move(m_job), path = m_path, text]() mutable {
        if (before.valid())
            before.get();
        try {
            replaceFile(path, [&](QIODevice &file) { file.write(text.toLatin1()); });
        } catch (const ExportError &error) {
            qWarning("%s", error.what()); // The history warns of the same disk on the screen.
        }
    };
    m_job = std::async(std::launch::async, std::move(job));
}

} // namespace safet::app
