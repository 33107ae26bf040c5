#pragma once

#include <QList>
#include <QString>

#include <limits>
#include <optional>

namespace safet {

enum class Verdict { Pass, Fail, CannotTell };

/// Why it cannot be told.
enum class Doubt {
    None,
    NearLimit,
    Weak,
    Narrow,
    CutOff,
    Clock,
    NoCentre,
    Audio,
    FewBursts,
    Brief,
    NotMeasured,
    OffChannel,
    NationalRules,
    Swapped,
    Missed,
    NoOwnPosition,
    GnssSelfTest,
};

struct Limit
{
    static constexpr double none = std::numeric_limits<double>::infinity();

    double low = -none;
    double high = none;
};

/// A row's figures, for programs.
struct CheckFigures
{
    std::optional<double> value;
    std::optional<double> uncertainty; ///< With what the radio's clock adds.
    QString unit;
    Limit limit;
};

/// One line of a beacon check. The texts are translated.
struct CheckRow
{
    QString key; ///< Names it in any language, such as `bit_rate`.
    QString name;
    QString value; ///< With its uncertainty and unit.
    QString limit;
    Verdict verdict = Verdict::CannotTell;
    Doubt doubt = Doubt::None;
    CheckFigures figures{};
};

using CheckRows = QList<CheckRow>;

/// Something that is held to a limit.
struct Parameter
{
    const char *key;
    const char *name; ///< To be translated in the context "Check".
    const char *unit;
    int decimals;
    Limit limit;
};

struct Measurement
{
    std::optional<double> value{};
    /// With a perfect radio clock. Absent for a rough value, which is shown but not judged.
    std::optional<double> uncertainty{};
    Doubt whyNot = Doubt::Weak; ///< For where one of the two is absent.
    double clockError = 0;      ///< What the radio's clock adds to the uncertainty.
};

/// A value within its uncertainty of a limit neither passes nor fails.
CheckRow judge(const Parameter &parameter, const Measurement &measurement);

/// Something that is right or wrong, and has no figure.
struct Rule
{
    const char *key;
    const char *name; ///< To be translated in the context "Check".
    QString wanted;
};

/// `holds` is absent where that cannot be told.
CheckRow judge(const Rule &rule, const QString &found, std::optional<bool> holds,
               Doubt whyNot = Doubt::Weak);

/// The names used in JSON.
QString nameOf(Verdict verdict);
QString nameOf(Doubt doubt);
QString verdictText(Verdict verdict);
QString doubtText(Doubt doubt);
/// Pass: 9 · Fail: 1 · Cannot tell: 4
QString tallyText(const CheckRows &rows);
/// Any failure fails it; it passes only if all rows do.
Verdict overallVerdict(const CheckRows &rows);

} // namespace safet
