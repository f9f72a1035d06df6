// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/internals/itemwidget.h"

#include "plugin/dolphin/internals/generation.h"

#include <KFileItem>
#include <KLocalizedString>
#include <QCoreApplication>
#include <QVersionNumber>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int unchangedVersion = 1; // Above it, the states of version control tint the text.

/// Those that are the same in every generation.
struct PrivateFunctions {
    PrivateFunctions()
    {
        const QVersionNumber release(QVersionNumber::fromString(QCoreApplication::applicationVersion()).segments().mid(0, 2));
        if (qEnvironmentVariableIntValue("SCENERY_PUBLIC_ONLY") != 0) {
            problem = i18n("SCENERY_PUBLIC_ONLY is set");
        } else if (QCoreApplication::applicationName() != "dolphin"_L1 || release < QVersionNumber(24, 12)
                   || release > QVersionNumber(26, 12)) {
            problem = i18n("Scenery knows the insides of Dolphin 24.12 to 26.12 only");
        } else if (const std::optional<Generation> found = generation2612() ? generation2612() : generation2412()) {
            generation = *found;
        } else {
            problem = i18n("this version of Dolphin has no %1 in its views", u"KItemListWidget::setData"_s);
        }
        find(index, "_ZNK15KItemListWidget5indexEv");
        find(iconSize, "_ZNK15KItemListWidget8iconSizeEv");
        find(isSelected, "_ZNK15KItemListWidget10isSelectedEv");
        find(isHovered, "_ZNK15KItemListWidget9isHoveredEv");
        find(columnWidth, "_ZNK15KItemListWidget11columnWidthERK10QByteArray");
        find(textRect, "_ZNK23KStandardItemListWidget8textRectEv");
        find(fileItem, "_ZNK14KFileItemModel8fileItemEi");
        find(enabledPlugins, "_ZNK17KFileItemListView14enabledPluginsEv");
        find(setEnabledPlugins, "_ZN17KFileItemListView17setEnabledPluginsERK5QListI7QStringE");
    }

    template<typename Signature>
    void find(Signature *&function, const char *symbol)
    {
        function = dolphinFunction<Signature>(symbol);
        if (!function && problem.isEmpty()) {
            problem = i18n("this version of Dolphin has no %1 in its views", QLatin1StringView(symbol));
        }
    }

    QString problem;
    Generation generation = {};
    int (*index)(const QGraphicsWidget *) = nullptr;
    int (*iconSize)(const QGraphicsWidget *) = nullptr;
    bool (*isSelected)(const QGraphicsWidget *) = nullptr;
    bool (*isHovered)(const QGraphicsWidget *) = nullptr;
    qreal (*columnWidth)(const QGraphicsWidget *, const QByteArray &) = nullptr;
    QRectF (*textRect)(const QGraphicsWidget *) = nullptr;
    KFileItem (*fileItem)(const QObject *, int) = nullptr;
    QStringList (*enabledPlugins)(const QGraphicsWidget *) = nullptr;
    void (*setEnabledPlugins)(QGraphicsWidget *, const QStringList &) = nullptr;
};

const PrivateFunctions &dolphin()
{
    static const PrivateFunctions functions;
    return functions;
}

}

QString privateRouteProblem()
{
    return dolphin().problem;
}

KFileItem itemOfModel(const QObject *model, int index)
{
    return model && model->inherits("KFileItemModel") ? dolphin().fileItem(model, index) : KFileItem();
}

QStringList previewersOfList(const QGraphicsWidget *list)
{
    return dolphin().enabledPlugins(list);
}

void setPreviewersOfList(QGraphicsWidget *list, const QStringList &previewers)
{
    dolphin().setEnabledPlugins(list, previewers);
}

ItemWidget::ItemWidget(QGraphicsWidget *widget)
    : m_widget(widget)
{
}

int ItemWidget::index() const
{
    return dolphin().index(m_widget);
}

ItemWidget::Roles ItemWidget::roles() const
{
    const auto role = std::bind_front(dolphin().generation.role, m_widget);
    return {role("url"_ba).toUrl(), role("text"_ba).toString(), role("iconName"_ba).toString(), role("iconPixmap"_ba).value<QPixmap>(),
            role("iconOverlays"_ba).toStringList()};
}

QVariant ItemWidget::note() const
{
    return dolphin().generation.role(m_widget, "sceneryNote"_ba);
}

void ItemWidget::change(const QPixmap &picture, const QStringList &overlays, const QVariant &note) const
{
    const std::array<Generation::Role, 3> roles = {{{"iconPixmap"_ba, picture}, {"iconOverlays"_ba, overlays}, {"sceneryNote"_ba, note}}};
    dolphin().generation.changeRoles(m_widget, roles);
}

int ItemWidget::iconSize() const
{
    return dolphin().iconSize(m_widget);
}

bool ItemWidget::isHiddenFile() const
{
    return dolphin().generation.role(m_widget, "isHidden"_ba).toBool();
}

bool ItemWidget::isTinted() const
{
    return dolphin().generation.role(m_widget, "version"_ba).toInt() > unchangedVersion;
}

bool ItemWidget::isHighlighted() const
{
    return dolphin().isSelected(m_widget) || dolphin().isHovered(m_widget);
}

QRectF ItemWidget::textRect() const
{
    return dolphin().textRect(m_widget);
}

double ItemWidget::nameColumnWidth() const
{
    return dolphin().columnWidth(m_widget, "text"_ba);
}

}
