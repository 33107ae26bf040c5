#include "widgets/sheets/form.h"

#include "core/navigation/navigation.h"
#include "core/typed/position_text.h"
#include "widgets/controls/button.h"
#include "widgets/controls/choice_bar.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"

#include <QButtonGroup>
#include <QScrollArea>

namespace safet::ui {

Form::Form() : m_rows(padded(column({Cell()}, 6), 10, 6))
{
    setLayout(padded(column({scrolling(m_rows)}), 1, 1));
    connect(this, &Form::edited, this, &Form::refresh);
}

Label *Form::addNote(const QString &text)
{
    auto *note = new Label(text, 14, Face::Plain, Tone::Dim);
    note->setGrowing();
    append(note);
    return note;
}

void Form::addChoice(const QString &caption, const QStringList &choices, const Get<qsizetype> &get,
                     const std::function<void(int)> &set)
{
    auto *bar = new ChoiceBar(choices);
    connect(bar, &ChoiceBar::chosen, this, [this, set](int index) {
        set(index);
        emit edited();
    });
    addRow(caption, bar, [bar, get] { bar->setCurrent(static_cast<int>(get())); });
}

void Form::addButton(const QString &caption, const QString &whenEmpty, const Get<QString> &get,
                     const std::function<void()> &tapped)
{
    auto *button = new Button({});
    connect(button, &Button::clicked, this, tapped);
    addRow(caption, button, [button, get, whenEmpty] {
        QString value = get();
        button->setText(value.isEmpty() ? whenEmpty : value);
    });
}

void Form::addEntry(const QString &caption, const QString &hint, const QString &whenEmpty,
                    Keypad::Keys buttons, const Get<QString> &get, const EntrySheet::Taker &take,
                    const EntrySheet::Doubter &doubt)
{
    addButton(caption, whenEmpty, get, [=, this] {
        auto *sheet = new EntrySheet(caption, hint, get(), buttons, take, doubt);
        connect(sheet, &Sheet::dismissed, this, &Form::edited);
        sheet->openOver(this);
    });
}

void Form::addNumber(const QString &caption, NumberRange range, const QString &whenEmpty,
                     const Get<std::optional<double>> &get,
                     const std::function<void(std::optional<double>)> &set)
{
    const QString emptyHint = whenEmpty.isEmpty() ? QString() : tr("Empty: %1.").arg(whenEmpty);
    addEntry(
        caption, (range.complaint() + u' ' + emptyHint).trimmed(), whenEmpty, Keypad::Keys::Number,
        [get] {
            const std::optional<double> value = get();
            return value ? QString::number(*value, 'g', 10) : QString();
        },
        [=](const QString &text) {
            const std::optional<double> value = range.read(text);
            if (!value && (!text.isEmpty() || whenEmpty.isEmpty()))
                return range.complaint();
            set(value);
            return QString();
        });
}

void Form::addPlace(const QString &caption, const QString &whenEmpty, CoordinateFormat format,
                    const Get<std::optional<Place>> &get,
                    const std::function<void(std::optional<Place>)> &set, std::optional<Place> near)
{
    const bool grid = format >= CoordinateFormat::Utm;
    const QString hint =
        tr("Such as %1")
            .arg(grid ? formatCoordinate({38.999, -76.841}, format) : "38 59.9 N 76 50.5 W");
    addEntry(
        caption, hint, whenEmpty, grid ? Keypad::Keys::Text : Keypad::Keys::Coordinate,
        [=] {
            const std::optional<Place> place = get();
            return place ? formatCoordinate(coordinateOf(*place), format) : QString();
        },
        [=](const QString &text) {
            const Reading<Place> place = readPosition(text);
            if (!place && !text.isEmpty())
                return EntrySheet::complaintOf(place.cause);
            set(place.value);
            return QString();
        },
        [near](const QString &text) {
            const Reading<Place> place = readPosition(text);
            return place && near ? farPlaceQuestion(*place, *near, tr("the boat"))
                                 : EntrySheet::complaintOf(place.caveat);
        });
}

void Form::addBearing(const QString &caption, const QString &whenEmpty,
                      const Get<std::optional<double>> &get,
                      const std::function<void(const TypedBearing &)> &set)
{
    addEntry(
        caption, tr("Degrees from 0 to 360. T or M after them says true or magnetic."), whenEmpty,
        Keypad::Keys::Bearing,
        [get] {
            const std::optional<double> degrees = get();
            return degrees ? QString::number(*degrees, 'g', 10) : QString();
        },
        [set](const QString &text) {
            const Reading<TypedBearing> bearing = readBearing(text);
            if (bearing)
                set(*bearing);
            return EntrySheet::complaintOf(bearing.cause);
        });
}

void Form::onlyWhile(const Get<bool> &applies)
{
    m_refreshers.emplace_back([line = m_lastRow, applies] { line->setHidden(!applies()); })();
}

void Form::refresh()
{
    for (const auto &show : m_refreshers)
        show();
}

void Form::addRow(const QString &caption, QWidget *control, const std::function<void()> &show)
{
    control->setAccessibleName(caption);
    auto *line = new QWidget;
    line->setLayout(row({{steady(new Label(caption)), 3}, {steady(control), 7}}, 8));
    append(line);
    m_refreshers.emplace_back(show)();
}

void Form::append(QWidget *line)
{
    m_rows->insertWidget(m_rows->count() - 1, line);
    m_lastRow = line;
}

TabbedForms::TabbedForms()
    : m_group(new QButtonGroup(this)), m_buttons(column({}, 2)), m_forms(new QStackedWidget)
{
    setLayout(padded(row({{column({m_buttons, {}}, 0), 1}, {m_forms, 4}})));
    connect(m_group, &QButtonGroup::idClicked, m_forms, &QStackedWidget::setCurrentIndex);
}

Form *TabbedForms::addForm(const QString &title)
{
    auto *form = new Form;
    auto *button = new Button(title);
    button->setObjectName("section");
    button->setCheckable(true);
    button->setChecked(m_forms->count() == 0);
    m_group->addButton(button, m_forms->addWidget(form));
    m_buttons->addWidget(steady(button));
    return form;
}

FormSheet::FormSheet(const QString &title, const QString &confirmation)
    : Sheet(title),
      m_form(new Form),
      m_confirm(new Button(confirmation, Icon::Tick, Button::Look::Primary))
{
    m_confirm->setObjectName("accept");
    heading()->addWidget(m_confirm);
    body()->addWidget(m_form, 1);
    connect(m_confirm, &Button::clicked, this, &Sheet::dismiss);
    connect(m_confirm, &Button::clicked, this, &FormSheet::confirmed);
}

void FormSheet::require(const std::function<bool()> &complete)
{
    m_confirm->setEnabled(complete());
    connect(m_form, &Form::edited, this, [this, complete] { m_confirm->setEnabled(complete()); });
}

} // namespace safet::ui
