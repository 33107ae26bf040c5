#include "widgets/sheets/diagnosis_sheet.h"

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/panel.h"
#include "widgets/style/message_style.h"

#include <QScrollArea>

namespace safet::ui {
namespace {

QWidget *findingView(const UnitFinding &finding)
{
    const auto grade = static_cast<std::size_t>(finding.verdict);
    auto *verdict = new Label(finding.verdictText(), 15, Face::Bold,
                              std::array{Tone::Good, Tone::Caution, Tone::Alarm}.at(grade));
    verdict->setIcon(std::array{Icon::Tick, Icon::Warning, Icon::Cross}.at(grade));
    QBoxLayout *lines = column({}, 0);
    for (Label *line :
         {new Label(dotted({finding.name, finding.radio}), 15, Face::Bold),
          new Label(QString(finding.detail + u'\n' + finding.remedy).trimmed(), 14)}) {
        line->setGrowing();
        lines->addWidget(line);
    }
    auto *view = new QWidget;
    view->setLayout(row({{column({steady(verdict), {}}), 1}, {lines, 6}}));
    return view;
}

} // namespace

DiagnosisSheet::DiagnosisSheet()
    : Sheet(tr("Check the unit")),
      m_start(new Button(tr("Start"), Icon::Play, Button::Look::Primary)),
      m_save(new Button(tr("Save…"))),
      m_usb(new Button(tr("To USB"), Icon::Stick)),
      m_note(new Label({}, 16, Face::Bold)),
      m_list(column({}, 2 * gapPx))
{
    m_start->setObjectName("startCheck");
    m_save->setObjectName("saveCheck");
    m_usb->setObjectName("checkToUsb");
    m_note->setObjectName("checkNote");
    m_note->setGrowing();
    for (Button *key : {m_save, m_usb, m_start})
        heading()->addWidget(key);
    QBoxLayout *content = padded(column({m_note, m_list, {}}, 2 * gapPx), 10, 8);
    body()->addWidget(new Panel(padded(column({scrolling(content)}), 1, 1)), 1);

    connect(m_start, &Button::clicked, this, &DiagnosisSheet::startAsked);
    connect(m_save, &Button::clicked, this, &DiagnosisSheet::saveAsked);
    connect(m_usb, &Button::clicked, this, &DiagnosisSheet::usbAsked);
    showState(
        tr("This checks the radios, the computer, the GPS and the sound. It takes up to 30 s, "
           "and no beacon is heard meanwhile."),
        true, false);
}

void DiagnosisSheet::showRunning()
{
    showState(tr("Checking…"), false, false);
}

void DiagnosisSheet::showFindings(UnitFindings findings)
{
    const auto count = [&](UnitFinding::Verdict verdict) {
        return std::ranges::count(findings, verdict, &UnitFinding::verdict);
    };
    showState(tr("Fail: %1 · Warn: %2 · Pass: %3")
                  .arg(count(UnitFinding::Verdict::Fail))
                  .arg(count(UnitFinding::Verdict::Warn))
                  .arg(count(UnitFinding::Verdict::Pass)),
              true, true);
    std::ranges::stable_sort(findings, std::greater(), &UnitFinding::verdict);
    for (const UnitFinding &finding : std::as_const(findings))
        m_list->addWidget(findingView(finding));
}

void DiagnosisSheet::showState(const QString &note, bool canStart, bool canSave)
{
    m_note->setText(note);
    m_start->setEnabled(canStart);
    m_save->setVisible(canSave);
    m_usb->setVisible(canSave);
    while (m_list->count() > 0)
        delete m_list->itemAt(0)->widget();
}

} // namespace safet::ui
