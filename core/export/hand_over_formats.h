#pragma once

// What is handed over, as its readers take it. An NMEA sentence comes with its line's end.

#include "core/export/hand_over.h"

namespace safet {

/// TLL.
QByteArray targetSentence(const HandOver &handOver);
QByteArray lostTargetSentence(const RemoteMark &mark);
/// WPL, which nothing withdraws.
QByteArray waypointSentence(const QString &name, const Place &place);

/// Cursor-on-Target.
QByteArray markerEvent(const HandOver &handOver, const QDateTime &now);
QByteArray deletionEvent(const RemoteMark &mark, const QDateTime &now);

QString geoLink(const HandOver &handOver);

} // namespace safet
