#pragma once

#include "core/diagnosis/unit_finding.h"
#include "dsp/source/radio/radio_probe.h"

#include <QJsonObject>

namespace safet::app {

/// The result of the unit's diagnosis of itself, as a user can send it to us.
struct DiagnosisReport
{
    UnitFindings findings;
    std::vector<dsp::RadioProbe> radios;

    bool failed() const;
    QString text() const;
    /// A name that no earlier report has.
    static QString fileName();
    /// A tar archive of the findings, as text and as JSON, and each band's samples as SigMF.
    /// Throws std::runtime_error.
    void save(const QString &path) const;
};

QJsonObject toJson(const UnitFinding &finding);

} // namespace safet::app
