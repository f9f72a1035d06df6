// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/internals/generation.h"

#include <QSet>

#include <vector>

namespace Scenery
{

/**
 * In Dolphin 26.12 the roles are a class whose one member is a vector of pairs.
 *
 * KItemListWidget::data() must not be called here as it was before: its mangled name is the same, but its result is larger.
 */
std::optional<Generation> generation2612()
{
    using Roles = std::vector<Generation::Role>;
    static const auto value =
        dolphinFunction<QVariant(const QGraphicsWidget *, const QByteArray &)>("_ZNK15KItemListWidget5valueERK10QByteArray");
    static const auto setData = dolphinFunction<void(QGraphicsWidget *, const Roles &, const QSet<QByteArray> &)>(
        "_ZN15KItemListWidget7setDataERK9SmallHashRK4QSetI10QByteArrayE");
    if (!value || !setData) {
        return std::nullopt;
    }
    return Generation{
        value,
        [](QGraphicsWidget *widget, std::span<const Generation::Role> changes) {
            QSet<QByteArray> names;
            for (const auto &[name, content] : changes) {
                names.insert(name);
            }
            setData(widget, {changes.begin(), changes.end()}, names);
        },
    };
}

}
