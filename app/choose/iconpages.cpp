// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/iconpages.h"

#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/ownicon.h"
#include "widgets/canvas.h"
#include "widgets/controls.h"

#include <KIconDialog>
#include <KLocalizedString>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTextBoundaryFinder>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int candidateSide = 64;
constexpr int candidateColumns = 8;
constexpr int candidateRows = 3;
constexpr int symbolSide = 40;

constexpr QStringView offeredSymbols = u"⭐🔥💡📌🔒🔑💰🧾📈📅📚🎓💼🏠🏦🏥🔧🧪🚀🚗🚲⛵🌍🗻🌴🌲🌻🌵🍀🍁🌙🌈"
                                       u"🍎🍋🍕🎂☕🎁🎉🎨🎵🎸📷🎬🎮🎲⚽🏆🦊🐱🐶🐝🦋🐢🐳🦉👶💚💙💛✅🚧";

QHBoxLayout *fieldRow(const QString &label, QLineEdit *field, QPushButton *button)
{
    auto *title = new QLabel(label);
    title->setBuddy(field);
    field->setClearButtonEnabled(true);
    auto *row = new QHBoxLayout;
    row->addWidget(title);
    row->addWidget(field);
    row->addWidget(button);
    return row;
}

}

QListWidget *makeIconGrid(const char *name, const QString &title, int side, int cell)
{
    auto *grid = new QListWidget;
    grid->setObjectName(name);
    grid->setAccessibleName(title);
    grid->setViewMode(QListView::IconMode);
    grid->setMovement(QListView::Static);
    grid->setResizeMode(QListView::Adjust);
    grid->setIconSize({side, side});
    grid->setGridSize({cell, cell});
    return grid;
}

QIcon untinted(const QPixmap &picture)
{
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

QPixmap iconPixmap(const QString &name, const IconPin &pin, int side, const QWidget &widget)
{
    const IconRequest request{qRound(side * widget.devicePixelRatio()), toneOf(widget).isDark(), false, pin, currentTheme().icons};
    QPixmap picture = QPixmap::fromImage(fileIcon(name, *currentSettings(), request));
    picture.setDevicePixelRatio(widget.devicePixelRatio());
    return picture;
}

ShapePage::ShapePage(const IconPageCalls &calls)
    : m_grid(makeIconGrid("candidates", i18n("Icons to choose from"), candidateSide, candidateSide + 3 * fontMetrics().height() / 2))
    , m_like(new QLineEdit)
{
    // The view keeps room for a frame and a scroll bar, whose size depends on the style.
    const QSize cell = m_grid->gridSize();
    m_grid->setMinimumSize(candidateColumns * cell.width() + cell.width() / 2, candidateRows * cell.height() + cell.height() / 8);
    m_like->setObjectName("like");
    m_like->setPlaceholderText(i18nc("@info:placeholder", "Another name, to take its icon"));
    QPushButton *more = makeButton(u"more"_s, "roll", i18nc("@action:button", "Show More"));

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_grid);
    layout->addLayout(fieldRow(i18nc("@label:textbox", "Like:"), m_like, more));

    connect(more, &QPushButton::clicked, this, [this] {
        addCandidates();
        m_grid->scrollToBottom();
    });
    connect(m_like, &QLineEdit::textEdited, this, [this](const QString &like) { fill({.like = like}); });
    connect(m_grid, &QListWidget::currentRowChanged, this, [calls](int row) { row >= 0 ? calls.changed() : void(); });
    connect(m_grid, &QListWidget::itemDoubleClicked, this, calls.confirmed);
    setFocusProxy(m_grid);
}

void ShapePage::start(const QString &name, const IconPin &present)
{
    m_name = name;
    m_color = present.color;
    m_like->setText(present.isGrown() ? present.like : QString());
    IconPin picked = present.isGrown() && present.subject.isEmpty() ? present : IconPin();
    picked.color.reset();
    if (const Settings settings = *currentSettings(); picked.look == settings.look && picked.iconLook == settings.iconLook) {
        picked = {.variation = picked.variation, .like = picked.like};
    }
    fill(picked);
}

void ShapePage::fill(const IconPin &picked)
{
    m_grid->clear();
    m_candidates.clear();
    m_nextVariation = 0;
    addCandidates();
    if (!m_candidates.contains(picked)) {
        addCandidate(picked, picked.look == 0 ? numberText(picked.variation) : i18nc("@item icon", "Present"));
    }
    m_grid->setCurrentRow(static_cast<int>(m_candidates.indexOf(picked)));
}

void ShapePage::addCandidates()
{
    const QString like = m_like->text();
    for (int count = 0; count < candidateColumns * candidateRows; ++count, ++m_nextVariation) {
        const QString first = like.isEmpty() ? i18nc("@item icon", "Automatic") : i18nc("@item icon of the other name", "Its Own");
        addCandidate({.variation = m_nextVariation, .like = like}, m_nextVariation == 0 ? first : numberText(m_nextVariation));
    }
}

void ShapePage::addCandidate(const IconPin &pin, const QString &text)
{
    m_candidates.append(pin);
    auto *item = new QListWidgetItem(pictureOf(pin), text, m_grid);
    item->setSizeHint(m_grid->gridSize() - QSize(2, 2));
}

QIcon ShapePage::pictureOf(IconPin pin) const
{
    pin.color = m_color;
    return untinted(iconPixmap(m_name, pin, candidateSide, *this));
}

void ShapePage::setColor(const std::optional<Rgb> &color)
{
    m_color = color;
    for (int row = 0; const IconPin &pin : std::as_const(m_candidates)) {
        m_grid->item(row++)->setIcon(pictureOf(pin));
    }
}

IconPin ShapePage::pin() const
{
    return m_candidates.value(m_grid->currentRow());
}

SymbolPage::SymbolPage(const IconPageCalls &calls)
    : m_text(new QLineEdit)
    , m_grid(makeIconGrid("symbols", i18n("Symbols to choose from"), symbolSide, symbolSide * 7 / 5))
{
    m_text->setObjectName("symbol");
    m_text->setPlaceholderText(i18nc("@info:placeholder", "An emoji, a letter or two, or the name of an icon"));
    QPushButton *browse = makeButton(u"themeIcon"_s, "preferences-desktop-icons", i18nc("@action:button", "Theme’s Icons…"));

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_grid);
    layout->addLayout(fieldRow(i18nc("@label:textbox", "Symbol:"), m_text, browse));

    connect(m_text, &QLineEdit::textChanged, this, calls.changed);
    const auto take = [this](const QListWidgetItem *item) { item ? setSymbol(item->data(Qt::AccessibleTextRole).toString()) : void(); };
    connect(m_grid, &QListWidget::itemSelectionChanged, this, [this, take] { take(m_grid->selectedItems().value(0)); });
    connect(m_grid, &QListWidget::itemClicked, this, take);
    connect(m_grid, &QListWidget::itemDoubleClicked, this, calls.confirmed);
    connect(browse, &QPushButton::clicked, this, [this] {
        auto *dialog = new KIconDialog(this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setup(KIconLoader::Desktop, KIconLoader::Any, false, 0, false, true, true);
        connect(dialog, &KIconDialog::newIconName, this, &SymbolPage::setSymbol);
        dialog->setModal(true);
        dialog->showDialog();
    });
    setFocusProxy(m_grid);
}

void SymbolPage::showEvent(QShowEvent *)
{
    const QString all = m_grid->count() == 0 ? offeredSymbols.toString() : QString();
    QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, all);
    for (qsizetype start = 0; finder.toNextBoundary() > 0; start = finder.position()) {
        const QString symbol = all.mid(start, finder.position() - start);
        if (const QImage picture = ownIcon({.symbol = symbol}, {qRound(symbolSide * devicePixelRatio())}); !picture.isNull()) {
            auto *item = new QListWidgetItem(untinted(QPixmap::fromImage(picture)), {}, m_grid);
            item->setData(Qt::AccessibleTextRole, symbol);
            item->setSizeHint(m_grid->gridSize() - QSize(6, 6));
        }
    }
}

QString SymbolPage::symbol() const
{
    return m_text->text().trimmed().normalized(QString::NormalizationForm_C);
}

void SymbolPage::setSymbol(const QString &symbol)
{
    m_text->setText(symbol);
}

PicturePage::PicturePage(const std::function<void(const QString &)> &open)
{
    auto *note = new QLabel(i18nc("@info", "A photo is cut to a square, and a logo keeps its outline. Scenery keeps a copy of the file."));
    note->setWordWrap(true);
    note->setAlignment(Qt::AlignCenter);
    QPushButton *browse = makeButton(u"browse"_s, "insert-image", i18nc("@action:button", "Choose Picture…"));
    auto *layout = new QVBoxLayout(this);
    layout->addStretch();
    layout->addWidget(note);
    layout->addWidget(browse, 0, Qt::AlignHCenter);
    layout->addStretch();
    connect(browse, &QPushButton::clicked, this,
            [this, open] { askForPicture(this, i18nc("@title:window", "Choose a Picture for the Icon"), open); });
    setFocusProxy(browse);
}

QString PicturePage::picture() const
{
    return m_picture;
}

void PicturePage::setPicture(const QString &name)
{
    m_picture = name;
}

}
