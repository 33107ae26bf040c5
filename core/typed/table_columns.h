#pragma once

// What the header and the titles of a table of bearings say.

#include "core/typed/bearing_text.h"
#include "core/typed/position_text.h"

#include <QStringList>

namespace safet {

/// What holds for all the rows below.
struct TableDefaults
{
    Hemispheres hemispheres;
    std::optional<North> north;
    QString zone; ///< Of UTM.

    /// Takes what a title or a comment says, and returns whether that is anything.
    bool readTitle(const QString &title);
};

struct TableColumns
{
    enum class Role {
        Latitude,
        LatitudeMinutes,
        LatitudeSeconds,
        Longitude,
        LongitudeMinutes,
        LongitudeSeconds,
        Hemisphere,
        Position,
        Easting,
        Northing,
        Zone,
        Band,
        Bearing,
        TrueBearing,
        MagneticBearing,
        Reference,
        Doubt,
        Time,
        Date,
        TimeZone,
        Team,
        Notes,
        Unknown
    };

    struct Column
    {
        Role role = Role::Unknown;
        QString name{};
        int strangeness = 0; ///< Of its name. Of two for one role, the plainer is used.
    };

    explicit TableColumns(const QStringList &header);

    /// -1 if there is none.
    qsizetype indexOf(Role role) const;
    bool has(Role role) const { return indexOf(role) >= 0; }
    /// The columns that it needs and lacks, in translated words.
    QStringList missing() const;

    std::vector<Column> columns;
    Hemispheres hemispheres; ///< As in "Long (W)".
    QString zone;            ///< As in "Easting (UTM 18T)".
};

/// Notes what a word such as W or sud names. False if it names no hemisphere.
bool noteHemisphere(const QString &word, Hemispheres &named);

} // namespace safet
