#pragma once

#include "core/history/history.h"
#include "widgets/sheets/sheet.h"

namespace safet::ui {

class Button;
class RecordList;

/// The stored searches, to open a finished one again.
class SearchesSheet : public Sheet
{
    Q_OBJECT

public:
    SearchesSheet(std::vector<StoredSearch> searches,
                  std::function<bool(const StoredSearch &)> canReopen);

signals:
    void reopenAsked(qint64 id);

private:
    void choose(int row);

    std::vector<StoredSearch> m_searches;
    std::function<bool(const StoredSearch &)> m_canReopen;
    RecordList *m_rows;
    Button *m_reopen;
    qint64 m_chosenId = 0;
};

} // namespace safet::ui
