#pragma once

#include "core/history/history.h"
#include "core/navigation/units.h"
#include "widgets/records/record_model.h"

#include <QCache>

namespace safet::ui {

/// Gives the history in use now, which may be replaced while a view lives.
using HistoryAccess = std::function<const History &()>;

/// Stored events, newest first. It holds their ids, and reads only the pages that are looked at.
class EventModel : public RecordModel
{
    Q_OBJECT

public:
    explicit EventModel(HistoryAccess history);

    /// Throws HistoryError.
    void load(const HistoryFilter &filter, const Units &units);

    /// Absent if it cannot be read.
    std::optional<StoredEvent> eventAt(int row) const;

    QList<CellLines> record(int row) const override;
    int rowCount(const QModelIndex &parent = {}) const override;

private:
    HistoryAccess m_history;
    Units m_units;
    std::vector<qint64> m_ids;
    mutable QCache<int, std::vector<StoredEvent>> m_pages;
};

} // namespace safet::ui
