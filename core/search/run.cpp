#include "core/search/run.h"

namespace safet {
namespace {

QString formatMoment(const Run &run, double offsetS, const QString &pattern)
{
    const QDateTime time = run.timeAt(offsetS);
    return time.isValid() ? time.toUTC().toString(pattern) + " UTC"
                          : QString::asprintf("%+.1f s", offsetS);
}

} // namespace

QString formatTime(const Run &run, double offsetS)
{
    return formatMoment(run, offsetS, "HH:mm:ss");
}

QString formatDateTime(const Run &run, double offsetS)
{
    return formatMoment(run, offsetS, "yyyy-MM-dd HH:mm:ss");
}

} // namespace safet
