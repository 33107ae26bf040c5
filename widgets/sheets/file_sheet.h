#pragma once

#include "widgets/sheets/sheet.h"

#include <QDir>

class QLineEdit;
class QListWidget;

namespace safet::ui {

class Button;
class Label;

/// Chooses a file or a folder by touch. A whole path can be typed, too.
class FileSheet : public Sheet
{
    Q_OBJECT

public:
    enum class Mode { Open, Save, Folder };

    struct Place
    {
        QString name;
        QString path;
    };

    /// To save, `name` is offered, and its suffix kept.
    FileSheet(const QString &title, Mode mode, const QList<Place> &places,
              const QString &name = {});

    void enter(const QString &folder);

signals:
    void chosen(const QString &path);

private:
    QBoxLayout *placeButtons(const QList<Place> &places);
    void pick(const QString &name);
    void typeName();
    void accept();

    Mode m_mode;
    QString m_suffix;
    QDir m_folder;
    QString m_toReplace; ///< The file that the operator has been warned of.
    Label *m_where;
    QListWidget *m_list;
    QLineEdit *m_name;
};

} // namespace safet::ui
