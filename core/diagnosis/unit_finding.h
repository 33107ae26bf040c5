#pragma once

#include <QList>
#include <QString>

namespace safet {

/// One line of the unit's diagnosis of itself. The texts are translated.
struct UnitFinding
{
    enum class Verdict { Pass, Warn, Fail };

    QString key; ///< Names it in any language, such as `retune`.
    QString name;
    Verdict verdict = Verdict::Pass;
    QString detail;
    QString remedy{}; ///< Empty with a pass.
    QString radio{};  ///< The one that it is about, if any.

    /// PASS, WARN or FAIL.
    QString verdictText() const;
};

using UnitFindings = QList<UnitFinding>;

} // namespace safet
