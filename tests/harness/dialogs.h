// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/harness/programs.h"

#include <QRect>

namespace Scenery::Testing
{

/// The program of dialoghost.cpp, as a session starts it for a user who has ticked the setting `dialogs`.
class DialogProgram : public Program
{
public:
    /// The values of KFile::FileView.
    enum View { Icons = 1, Details = 2, Tree = 32, DetailTree = 64 };

    explicit DialogProgram(const QStringList &variables = {QStringLiteral("QT_QPA_GENERIC_PLUGINS=scenery")})
        : Program(QStringLiteral("dialoghost"), {}, false, variables)
    {
    }

    /// Any of its slots.
    QVariant tell(const char *slot, const QVariantList &arguments = {}) const
    {
        return call(QStringLiteral("/host"), QLatin1StringView(slot), arguments);
    }

    void show(const char *kind, const QString &folder, const QRect &geometry) const
    {
        tell("Show", {QLatin1StringView(kind), folder});
        tell("Place", {geometry.x(), geometry.y(), geometry.width(), geometry.height()});
    }

    QImage grabView(const Screen &screen) const
    {
        const QStringList numbers = tell("ViewRect").toString().split(u' ');
        return screen.grab().copy(numbers[0].toInt(), numbers[1].toInt(), numbers[2].toInt(), numbers[3].toInt());
    }

    /// Picks the item as a user would, and gives the path that the program gets.
    QString choose(const QString &name) const
    {
        QString chosen;
        eventually([&] { return tell("Choose", {name}).toBool(); })
            && eventually([&] { return !(chosen = tell("Chosen").toString()).isEmpty(); });
        return chosen;
    }
};

}
