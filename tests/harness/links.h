// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/error.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QTest>

namespace Scenery::Testing
{

/// Makes a folder of links, to files or to folders of @p served, that lead through @p mountPoint. Both are below the home folder.
inline QString makeLinksInto(const Profile &profile, const QString &served, const QString &mountPoint, int count, bool toFolders)
{
    const QDir links(profile.path(toFolders ? QStringLiteral("folder links") : QStringLiteral("file links")));
    links.mkpath(links.path());
    for (int number = 0; number < count; ++number) {
        const QString name = QString::number(number) + QLatin1StringView(toFolders ? "" : ".txt");
        profile.write(served + u'/' + name + QLatin1StringView(toFolders ? "/inside" : ""), "text");
        QFile::link(profile.path(mountPoint + u'/' + name), links.filePath(name));
    }
    return links.path();
}

/// Brings so many items into sight, and waits until Dolphin has finished looking at them. Throws Error.
inline void showAllAtOnce(const Dolphin &dolphin, int count)
{
    dolphin.trigger(QStringLiteral("show_preview"));
    dolphin.trigger(QStringLiteral("compact"));
    double before = -1;
    const auto isIdle = [&] {
        QTest::qWait(500);
        const double now = dolphin.probe(QStringLiteral("ThreadTime")).toDouble();
        return now - std::exchange(before, now) < 5;
    };
    if (!eventually([&] { return dolphin.itemsInSight().size() >= count * 9 / 10; }) || !eventually(isIdle)) {
        throw Error(QStringLiteral("Dolphin does not come to show all the items"));
    }
}

}
