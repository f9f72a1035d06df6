// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/colorrow.h"

#include "profile/pins/colortext.h"

#include <KLocalizedString>
#include <QButtonGroup>
#include <QColorDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The ids of the buttons. Those of the plain colors are their indices.
constexpr int automaticColorId = plainColors.size();
constexpr int otherColorId = automaticColorId + 1;
constexpr int colorDotSide = 22;

QIcon colorDot(Rgb color, const QWidget &widget)
{
    QPixmap dot(QSize(colorDotSide, colorDotSide) * widget.devicePixelRatio());
    dot.setDevicePixelRatio(widget.devicePixelRatio());
    dot.fill(Qt::transparent);
    QPainter painter(&dot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QColor(128, 128, 128, 110));
    painter.setBrush(QColor(toPixel(color)));
    painter.drawEllipse(QRectF(1.5, 1.5, colorDotSide - 3, colorDotSide - 3));
    painter.end();
    return {dot};
}

}

ColorRow::ColorRow(std::function<void()> picked)
    : m_picked(std::move(picked))
    , m_buttons(new QButtonGroup(this))
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QLabel(i18nc("@label", "Color:")));
    const auto add = [&](int id, const QString &name, const QString &title) {
        auto *button = new QToolButton;
        button->setObjectName(name);
        button->setText(title);
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setIconSize({colorDotSide, colorDotSide});
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        m_buttons->addButton(button, id);
        layout->addWidget(button);
        return button;
    };
    layout->setSpacing(2);
    layout->addSpacing(fontMetrics().averageCharWidth());
    add(automaticColorId, u"automaticColor"_s, i18nc("@option:radio color", "Automatic"));
    for (int id = 0; const PlainColor &plain : plainColors) {
        QToolButton *button = add(id++, QString::fromLatin1(plain.name), plain.title.toString());
        button->setIcon(colorDot(fromPixel(plain.pixel), *this));
        button->setToolTip(button->text());
    }
    add(otherColorId, u"otherColor"_s, i18nc("@option:radio color", "Other…"));
    layout->addStretch();

    connect(m_buttons, &QButtonGroup::idClicked, this, [this](int id) {
        if (id == otherColorId) {
            setColor(m_color); // Until one is chosen.
            askForOther();
            return;
        }
        setColor(id == automaticColorId ? std::nullopt : std::optional(fromPixel(plainColors.at(id).pixel)));
        m_picked();
    });
    setColor({});
}

std::optional<Rgb> ColorRow::color() const
{
    return m_color;
}

void ColorRow::setColor(const std::optional<Rgb> &color)
{
    m_color = color;
    const auto *plain = std::ranges::find_if(plainColors, [&](const PlainColor &each) { return fromPixel(each.pixel) == color; });
    const int id = !color ? automaticColorId : plain == plainColors.end() ? otherColorId : static_cast<int>(plain - plainColors.begin());
    m_buttons->button(id)->setChecked(true);
    auto *other = static_cast<QToolButton *>(m_buttons->button(otherColorId));
    other->setIcon(color && id == otherColorId ? colorDot(*color, *this) : QIcon());
    other->setToolButtonStyle(id == otherColorId ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonTextOnly);
}

void ColorRow::askForOther()
{
    auto *dialog = new QColorDialog(toPixel(m_color.value_or(fromPixel(plainColors.front().pixel))), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this, [this](const QColor &color) {
        setColor(fromPixel(color.rgb()));
        m_picked();
    });
    dialog->open();
}

}
