#pragma once

#include "core/navigation/units.h"
#include "core/typed/bearing_text.h"
#include "widgets/controls/panel.h"
#include "widgets/sheets/entry_sheet.h"

class QButtonGroup;

namespace safet::ui {

class Button;
class Label;

/// Captioned values that are changed by touch. It keeps none of them: each row reads its value
/// through one function and changes it through another.
class Form : public Panel
{
    Q_OBJECT

public:
    template <typename Value>
    using Get = std::function<Value()>;

    Form();

    Label *addNote(const QString &text);
    void addChoice(const QString &caption, const QStringList &choices, const Get<qsizetype> &get,
                   const std::function<void(int)> &set);
    /// A button that shows a value, or `whenEmpty`, and calls `tapped` to change it.
    void addButton(const QString &caption, const QString &whenEmpty, const Get<QString> &get,
                   const std::function<void()> &tapped);
    void addEntry(const QString &caption, const QString &hint, const QString &whenEmpty,
                  Keypad::Keys buttons, const Get<QString> &get, const EntrySheet::Taker &take,
                  const EntrySheet::Doubter &doubt = {});
    /// It may be left empty only if `whenEmpty` says what that means.
    void addNumber(const QString &caption, NumberRange range, const QString &whenEmpty,
                   const Get<std::optional<double>> &get,
                   const std::function<void(std::optional<double>)> &set);
    /// Shown and typed in this format. Any other that the keys allow is read too. One that lies a
    /// continent from the boat, which is `near`, is questioned.
    void addPlace(const QString &caption, const QString &whenEmpty, CoordinateFormat format,
                  const Get<std::optional<Place>> &get,
                  const std::function<void(std::optional<Place>)> &set,
                  std::optional<Place> near = {});
    /// Typed in degrees, with T or M if the user wishes.
    void addBearing(const QString &caption, const QString &whenEmpty,
                    const Get<std::optional<double>> &get,
                    const std::function<void(const TypedBearing &)> &set);
    /// Shows the row added last only while `applies`.
    void onlyWhile(const Get<bool> &applies);

    /// Reads every value again.
    void refresh();

signals:
    void edited();

private:
    void addRow(const QString &caption, QWidget *control, const std::function<void()> &show);
    void append(QWidget *line);

    QBoxLayout *m_rows;
    QWidget *m_lastRow = nullptr;
    std::vector<std::function<void()>> m_refreshers;
};

/// Several forms, with a button for each at the side.
class TabbedForms : public QWidget
{
    Q_OBJECT

public:
    TabbedForms();

    Form *addForm(const QString &title);

private:
    QButtonGroup *m_group;
    QBoxLayout *m_buttons;
    QStackedWidget *m_forms;
};

/// A form with a button that confirms it.
class FormSheet : public Sheet
{
    Q_OBJECT

public:
    FormSheet(const QString &title, const QString &confirmation);

signals:
    void confirmed();

protected:
    Form &form() const { return *m_form; }
    /// The button works only while this holds.
    void require(const std::function<bool()> &complete);

private:
    Form *m_form;
    Button *m_confirm;
};

} // namespace safet::ui
