#include "core/check/check_result.h"

#include <QJsonArray>

#include <cmath>

namespace safet {
namespace {

QJsonValue figureJson(const std::optional<double> &value)
{
    constexpr double scale = 1e6;
    return value && std::isfinite(*value) ? QJsonValue(std::round(*value * scale) / scale)
                                          : QJsonValue();
}

QJsonObject checkJson(const CheckResult &result, const Run &run, QJsonObject json)
{
    QJsonArray rows;
    for (const CheckRow &row : result.rows) {
        rows.append(
            QJsonObject{{"key", row.key},
                        {"name", row.name},
                        {"verdict", nameOf(row.verdict)},
                        {"reason", row.doubt == Doubt::None ? QJsonValue() : nameOf(row.doubt)},
                        {"found", row.value},
                        {"limit", row.limit},
                        {"value", figureJson(row.figures.value)},
                        {"uncertainty", figureJson(row.figures.uncertainty)},
                        {"low", figureJson(row.figures.limit.low)},
                        {"high", figureJson(row.figures.limit.high)},
                        {"unit", row.figures.unit}});
    }
    json["type"] = "check";
    json["file"] = run.source;
    json["title"] = result.title;
    json["verdict"] = nameOf(overallVerdict(result.rows));
    json["rows"] = rows;
    return json;
}

} // namespace

QList<QJsonObject> checksAsJson(const RunLog &log, const BenchSetup &setup)
{
    QList<QJsonObject> checks;
    for (const BeaconResult &beacon : checkBeacons(log, setup)) {
        checks << checkJson(
            beacon.shown, log.run,
            {{"hex_id", beacon.shown.title}, {"bursts", static_cast<int>(beacon.bursts.size())}});
    }
    for (const HomerEpisode &episode : log.episodes) {
        checks << checkJson(resultOf(episode, log.run, setup.clockPpm), log.run,
                            {{"channel_hz", figureJson(episode.reading.channelHz)}});
    }
    return checks;
}

} // namespace safet
