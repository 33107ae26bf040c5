#include "core/diagnosis/unit_finding.h"

#include <QCoreApplication>

namespace safet {

QString UnitFinding::verdictText() const
{
    if (verdict == Verdict::Pass)
        return QCoreApplication::translate("UnitFinding", "PASS");
    return verdict == Verdict::Warn ? QCoreApplication::translate("UnitFinding", "WARN")
                                    : QCoreApplication::translate("UnitFinding", "FAIL");
}

} // namespace safet
