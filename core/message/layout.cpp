#include "core/message/layout.h"

#include <algorithm>

namespace safet {
namespace {

std::vector<const Row *> rowsThatCount(const Layout &layout, const Bits &frame)
{
    std::vector<const Row *> rows;
    for (const Row &row : layout) {
        const bool taken = std::ranges::any_of(rows, [&](const Row *earlier) {
            return earlier->firstBit <= row.lastBit && row.firstBit <= earlier->lastBit;
        });
        if (!taken && row.lastBit <= frame.size() && row.condition.matches(frame))
            rows.push_back(&row);
    }
    std::ranges::sort(rows, {}, &Row::firstBit);
    return rows;
}

Reading readRow(const Row &row, const Bits &frame)
{
    return row.meaning({frame, row.firstBit, row.lastBit});
}

} // namespace

Row Row::when(int bit, std::string_view bits) const
{
    Row row = *this;
    row.condition = {bit, bits};
    return row;
}

Layout operator+(Layout first, const Layout &second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::vector<Field> readFields(const Layout &layout, const Bits &frame)
{
    std::vector<Field> fields;
    for (const Row *row : rowsThatCount(layout, frame)) {
        const Reading reading = readRow(*row, frame);
        fields.push_back({row->firstBit, row->lastBit,
                          frame.slice(row->firstBit, row->lastBit).toBinary(),
                          std::string(row->name), reading.value_or("spare or invalid value"),
                          reading.has_value()});
    }
    return fields;
}

std::string readIdentity(const Layout &layout, const Bits &frame)
{
    std::string identity;
    for (const Row *row : rowsThatCount(layout, frame)) {
        const Reading reading = row->label.empty() ? Reading() : readRow(*row, frame);
        if (reading)
            identity.append(identity.empty() ? "" : ", ").append(row->label).append(' ' + *reading);
    }
    return identity;
}

bool hasAllowedValues(const Layout &layout, const Bits &frame, int firstBit, int lastBit)
{
    return std::ranges::all_of(rowsThatCount(layout, frame), [&](const Row *row) {
        return row->firstBit < firstBit || row->lastBit > lastBit || readRow(*row, frame);
    });
}

} // namespace safet
