#include "widgets/controls/choice_bar.h"

#include "widgets/controls/button.h"
#include "widgets/controls/layouts.h"

#include <QButtonGroup>

namespace safet::ui {

ChoiceBar::ChoiceBar(const QStringList &choices, int current) : m_group(new QButtonGroup(this))
{
    QBoxLayout *buttons = row({}, 2);
    for (const QString &choice : choices) {
        auto *button = new Button(choice);
        button->setCheckable(true);
        m_group->addButton(button, buttons->count());
        buttons->addWidget(button);
    }
    setLayout(buttons);
    setCurrent(current);
    connect(m_group, &QButtonGroup::idClicked, this, &ChoiceBar::chosen);
}

int ChoiceBar::current() const
{
    return m_group->checkedId();
}

void ChoiceBar::setCurrent(int index)
{
    m_group->setExclusive(false);
    for (QAbstractButton *button : m_group->buttons())
        button->setChecked(m_group->id(button) == index);
    m_group->setExclusive(true);
}

} // namespace safet::ui
