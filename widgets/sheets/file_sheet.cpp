#include "widgets/sheets/file_sheet.h"

#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/sheets/entry_sheet.h"

#include <QLineEdit>
#include <QListWidget>

namespace safet::ui {

FileSheet::FileSheet(const QString &title, Mode mode, const QList<Place> &places,
                     const QString &name)
    : Sheet(title),
      m_mode(mode),
      m_suffix(QFileInfo(name).suffix()),
      m_where(new Label({}, 14)),
      m_list(new QListWidget),
      m_name(new QLineEdit(name))
{
    const QStringList verbs{tr("Open"), tr("Save"), tr("Use this folder")};
    auto *confirm = new Button(verbs.at(static_cast<int>(mode)), Icon::Tick, Button::Look::Primary);
    confirm->setObjectName("accept");
    auto *keyboard = new Button(tr("Keyboard"));
    keyboard->setObjectName("keyboard");
    m_name->setPlaceholderText(tr("Name or path"));
    m_where->setObjectName("note");
    m_name->selectAll();
    setFocusProxy(m_name);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setAlternatingRowColors(true);
    scrollByTouch(m_list);

    heading()->addWidget(confirm);
    body()->addLayout(row({{placeButtons(places), 1}, {column({m_where, {m_list, 1}}), 4}}), 1);
    body()->addLayout(row({{m_name, 1}, keyboard}));

    connect(m_list, &QListWidget::itemClicked, this,
            [this](QListWidgetItem *item) { pick(item->text()); });
    connect(keyboard, &Button::clicked, this, &FileSheet::typeName);
    connect(m_name, &QLineEdit::returnPressed, this, &FileSheet::accept);
    connect(confirm, &Button::clicked, this, &FileSheet::accept);
}

QBoxLayout *FileSheet::placeButtons(const QList<Place> &places)
{
    constexpr int mostPlaces = 3;
    auto *up = new Button(tr("Up one folder"));
    connect(up, &Button::clicked, this, [this] { enter(m_folder.filePath("..")); });
    QBoxLayout *buttons = column({steady(up)}, 2);
    for (const Place &place : places.mid(0, mostPlaces)) {
        auto *button = new Button(place.name);
        connect(button, &Button::clicked, this, [this, place] { enter(place.path); });
        buttons->addWidget(steady(button));
    }
    buttons->addStretch();
    return buttons;
}

void FileSheet::enter(const QString &folder)
{
    m_folder.setPath(QDir::cleanPath(QDir(folder).absolutePath()));
    m_where->showHint(m_folder.path());
    m_list->clear();
    const QDir::Filters kinds =
        m_mode == Mode::Folder ? QDir::AllDirs : QDir::AllDirs | QDir::Files;
    const QStringList names = m_suffix.isEmpty() ? QStringList() : QStringList{"*." + m_suffix};
    for (const QFileInfo &entry : m_folder.entryInfoList(names, kinds | QDir::NoDotAndDotDot,
                                                         QDir::DirsFirst | QDir::IgnoreCase)) {
        auto *item = new QListWidgetItem(entry.fileName() + (entry.isDir() ? "/" : ""), m_list);
        item->setFont(fontOf(16, entry.isDir() ? Face::Bold : Face::Plain));
        item->setSizeHint({touchPx(), touchPx()});
    }
}

void FileSheet::pick(const QString &name)
{
    if (name.endsWith(u'/'))
        enter(m_folder.filePath(name));
    else
        m_name->setText(name);
}

void FileSheet::typeName()
{
    auto *sheet = new EntrySheet(tr("Name or path"), {}, m_name->text(), Keypad::Keys::Text,
                                 [this](const QString &text) {
                                     m_name->setText(text);
                                     return QString();
                                 });
    sheet->openOver(this);
}

void FileSheet::accept()
{
    QString path = QDir::cleanPath(m_folder.absoluteFilePath(m_name->text().trimmed()));
    if (m_mode != Mode::Folder && QFileInfo(path).isDir()) {
        enter(path);
        m_name->clear();
        return;
    }
    if (m_mode == Mode::Save
        && QFileInfo(path).suffix().compare(m_suffix, Qt::CaseInsensitive) != 0)
        path += u'.' + m_suffix;

    const QFileInfo file(path);
    if (m_mode == Mode::Folder ? !file.isDir() : m_mode == Mode::Open && !file.exists()) {
        m_where->showFault(tr("%1 was not found.").arg(file.fileName()));
    } else if (m_mode == Mode::Save && file.exists() && m_toReplace != path) {
        m_toReplace = path;
        m_where->showFault(tr("%1 exists. Save again to replace it.").arg(file.fileName()));
    } else {
        dismiss();
        emit chosen(path);
    }
}

} // namespace safet::ui
