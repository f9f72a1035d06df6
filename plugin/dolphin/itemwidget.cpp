// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/itemwidget.h"

#include <KFileItem>
#include <QSet>

#include <array>
#include <atomic>

#include <dlfcn.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// In the Itanium C++ ABI a member function is a plain one that takes its object first.
template<typename Result, typename... Arguments>
using Member = Result (*)(const QGraphicsWidget *, Arguments...);

struct DolphinFunctions {
    DolphinFunctions()
    {
        find(data, "_ZNK15KItemListWidget4dataEv");
        find(setData, "_ZN15KItemListWidget7setDataERK5QHashI10QByteArray8QVariantERK4QSetIS1_E");
        find(index, "_ZNK15KItemListWidget5indexEv");
        find(iconSize, "_ZNK15KItemListWidget8iconSizeEv");
        find(isSelected, "_ZNK15KItemListWidget10isSelectedEv");
        find(isHovered, "_ZNK15KItemListWidget9isHoveredEv");
        find(columnWidth, "_ZNK15KItemListWidget11columnWidthERK10QByteArray");
        find(textRect, "_ZNK23KStandardItemListWidget8textRectEv");
        find(fileItem, "_ZNK14KFileItemModel8fileItemEi");
    }

    template<typename Function>
    void find(Function &function, const char *symbol)
    {
        function = reinterpret_cast<Function>(::dlsym(RTLD_DEFAULT, symbol));
        if (!function && missing.isEmpty()) {
            missing = QLatin1StringView(symbol);
        }
    }

    QString missing;
    Member<ItemWidget::Roles> data = nullptr;
    Member<void, const ItemWidget::Roles &, const QSet<QByteArray> &> setData = nullptr;
    Member<int> index = nullptr;
    Member<int> iconSize = nullptr;
    Member<bool> isSelected = nullptr;
    Member<bool> isHovered = nullptr;
    Member<qreal, const QByteArray &> columnWidth = nullptr;
    Member<QRectF> textRect = nullptr;
    KFileItem (*fileItem)(const QObject *, int) = nullptr;
};

const DolphinFunctions &dolphin()
{
    static const DolphinFunctions functions;
    return functions;
}

}

QString ItemWidget::missingFunction()
{
    return dolphin().missing;
}

ItemWidget::ItemWidget(QGraphicsWidget *widget)
    : m_widget(widget)
{
}

ItemWidget::Roles ItemWidget::roles() const
{
    // A mangled name leaves out the return type. Should this getter ever return a reference, it would write no result, and
    // the zeros here would stay: an empty hash, and so a widget that is left alone.
    alignas(Roles) thread_local std::array<std::byte, sizeof(Roles)> storage;
    storage = {};
    std::atomic_signal_fence(std::memory_order_seq_cst);
    return std::move(*new (storage.data()) Roles(dolphin().data(m_widget)));
}

void ItemWidget::changeRoles(const Roles &changes) const
{
    dolphin().setData(m_widget, changes, {changes.keyBegin(), changes.keyEnd()});
}

KFileItem ItemWidget::item(const QObject *model) const
{
    return dolphin().fileItem(model, dolphin().index(m_widget));
}

int ItemWidget::iconSize() const
{
    return dolphin().iconSize(m_widget);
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
