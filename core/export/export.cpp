#include "core/export/export.h"

#include "core/export/atomic_file.h"
#include "core/export/writers.h"
#include "core/situation/names.h"

#include <array>

namespace safet {
namespace {

struct FormatEntry
{
    ExportFormat format;
    const char *extension;
    void (*write)(const std::vector<RunLog> &, QIODevice &);
};

/// In the order of ExportFormat.
constexpr std::array formatTable{FormatEntry{ExportFormat::Kml, ".kml", writeKml},
                                 FormatEntry{ExportFormat::Gpx, ".gpx", writeGpx},
                                 FormatEntry{ExportFormat::Csv, ".csv", writeCsv}};

const FormatEntry &entryFor(ExportFormat format)
{
    return formatTable.at(static_cast<std::size_t>(format));
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const QString &path)
{
    for (const FormatEntry &entry : formatTable) {
        if (path.endsWith(entry.extension, Qt::CaseInsensitive))
            return entry.format;
    }
    return std::nullopt;
}

void exportRuns(const std::vector<RunLog> &runs, const QString &path, ExportFormat format)
{
    replaceFile(path, [&](QIODevice &device) { entryFor(format).write(runs, device); });
}

QString exportFileName(const Run &run, ExportFormat format)
{
    QStringList parts{"safe-t", run.opened.toUTC().toString("yyyyMMdd-HHmmss'Z'"),
                      QString("run%1").arg(run.id)};
    if (run.kind != SearchKind::Real)
        parts << qNameOf(run.kind);
    parts.removeAll(QString());
    return parts.join('-') + entryFor(format).extension;
}

} // namespace safet
