#pragma once

#include "app/settings/settings.h"
#include "widgets/sheets/form.h"

namespace safet::app {

class WindowActions;
class Station;

/// Every setting, by touch. A change is applied and saved at once.
class SettingsPage : public ui::TabbedForms
{
    Q_OBJECT

public:
    SettingsPage(Station &station, WindowActions &actions);

private:
    /// Finds one value within the settings.
    template <typename Value>
    using Member = Value &(*)(Settings &);

    template <typename Value>
    Value valueOf(Member<Value> member) const;
    template <typename Value>
    void change(Member<Value> member, const Value &value);

    template <typename Value>
    void addChoice(const QString &caption, const QList<std::pair<QString, Value>> &choices,
                   Member<Value> member);
    void addSwitch(const QString &caption, Member<bool> member);
    void addText(const QString &caption, const QString &hint, Member<QString> member);
    void addLink(const QString &caption, Member<QString> member);
    /// `unit` is how much of the stored value one typed unit is.
    template <typename Value>
    void addNumber(const QString &caption, ui::NumberRange range, Member<Value> member,
                   double unit = 1);

    void beginSection(const QString &title);
    void addDisplay();
    void addSoundAndLamps();
    void addRadios();
    void addFrequencies();
    void addPosition();
    void addTypedPosition();
    void addInstruments();
    void addMapAndRecording();

    Station &m_station;
    WindowActions &m_actions;
    ui::Form *m_form = nullptr; ///< The section that rows are being added to.
};

} // namespace safet::app
