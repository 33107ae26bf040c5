#include "app/cli/console.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <unistd.h>

namespace safet::app {
namespace {

bool writeLineTo(std::FILE *stream, const QByteArray &text)
{
    const QByteArray line = text + '\n';
    return std::fwrite(line.constData(), line.size(), 1, stream) == 1 && std::fflush(stream) == 0;
}

void writeResult(const QByteArray &text)
{
    if (!writeLineTo(stdout, text))
        throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

} // namespace

void printLine(const QString &line)
{
    writeResult(line.toUtf8());
}

void printJson(const QJsonObject &object)
{
    writeResult(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void printRemark(const QString &text)
{
    writeLineTo(stderr, "safe-t: " + text.toUtf8());
}

QByteArray readInput(const QString &path, qsizetype mostBytes)
{
    QFile file(path);
    const bool opened =
        path == "-" ? file.open(STDIN_FILENO, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly);
    // A pipe gives its bytes in parts.
    QByteArray bytes;
    for (QByteArray part;
         opened && bytes.size() <= mostBytes && !(part = file.read(1 << 16)).isEmpty();)
        bytes += part;
    if (!opened || file.error() != QFile::NoError)
        throw std::runtime_error((path + ": " + file.errorString()).toStdString());
    return bytes;
}

} // namespace safet::app
