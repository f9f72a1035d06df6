// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/internals/generation.h"

#include <QSet>

namespace Scenery
{

/// From Dolphin 24.12 to 26.08 the roles are a QHash.
std::optional<Generation> generation2412()
{
    using Roles = QHash<QByteArray, QVariant>;
    static const auto data = dolphinFunction<Roles(const QGraphicsWidget *)>("_ZNK15KItemListWidget4dataEv");
    static const auto setData = dolphinFunction<void(QGraphicsWidget *, const Roles &, const QSet<QByteArray> &)>(
        "_ZN15KItemListWidget7setDataERK5QHashI10QByteArray8QVariantERK4QSetIS1_E");
    if (!data || !setData) {
        return std::nullopt;
    }
    return Generation{
        [](const QGraphicsWidget *widget, const QByteArray &name) { return data(widget).value(name); },
        [](QGraphicsWidget *widget, std::span<const Generation::Role> changes) {
            const Roles roles(changes.begin(), changes.end());
            setData(widget, roles, {roles.keyBegin(), roles.keyEnd()});
        },
    };
}

}
