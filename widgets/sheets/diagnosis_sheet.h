#pragma once

#include "core/diagnosis/unit_finding.h"
#include "widgets/sheets/sheet.h"

namespace safet::ui {

class Button;
class Label;

/// The unit's diagnosis of itself. It asks first, since the radios do not listen meanwhile.
class DiagnosisSheet : public Sheet
{
    Q_OBJECT

public:
    DiagnosisSheet();

    void showRunning();
    /// The worst first.
    void showFindings(UnitFindings findings);

signals:
    void startAsked();
    void saveAsked();
    void usbAsked();

private:
    void showState(const QString &note, bool canStart, bool canSave);

    Button *m_start;
    Button *m_save;
    Button *m_usb;
    Label *m_note;
    QBoxLayout *m_list;
};

} // namespace safet::ui
