// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/iconchooser.h"

#include "app/choose/colorrow.h"
#include "app/choose/iconpages.h"
#include "app/choose/subjectpage.h"
#include "profile/pins/glob.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/pictures.h"
#include "profile/pins/summary.h"
#include "profile/store/store.h"
#include "thumbnailer/icons/ownicon.h"
#include "widgets/controls.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int chosenIconSide = 96;

/// The name up to the end of its first word, and then anything.
QString patternFor(const QString &name)
{
    static const QRegularExpression firstWord(u"^\\P{L}*\\p{L}[\\p{L}\\p{M}]*"_s);
    const QString start = name.isValidUtf16() ? firstWord.match(name).captured() : QString();
    return Glob::escape(start.isEmpty() ? name : start) + u'*';
}

IconPin presentPinOf(IconScope scope, const QString &text)
{
    if (scope == IconScope::Name) {
        return currentIconPins().find(text);
    }
    IconPin pin;
    readStore([&](const Database &store) {
        for (const IconChoice &rule : iconRules(store)) {
            pin = rule.scope == scope && rule.text == text ? rule.pin : pin;
        }
    });
    return pin;
}

/// A name that a rule is for needs a pin to have its automatic icon.
void makeAutomatic(const QStringList &names)
{
    const IconPins pins = currentIconPins();
    const bool anyHasRule = std::ranges::any_of(names, [&](const QString &name) { return pins.hasRuleFor(name); });
    anyHasRule ? pinIcon(names, IconPin()) : unpinIcon(names);
}

}

IconChooser::IconChooser(QStringList texts, IconScope scope)
    : m_texts(std::move(texts))
    , m_givenScope(scope)
    , m_notice(new Notice)
    , m_preview(new QLabel)
    , m_heading(new QLabel)
    , m_hint(new QLabel)
    , m_scope(new QComboBox)
    , m_pattern(new QLineEdit)
    , m_tabs(new QTabWidget)
    , m_forAll(new QCheckBox)
    , m_worker([this](const QString &message) { m_notice->tell(message); })
{
    setWindowTitle(i18nc("@title:window", "Choose Icon"));
    const IconPageCalls calls{[this] { updatePreview(); }, [this] { choose(); }};
    m_shapes = new ShapePage(calls);
    m_subjects = new SubjectPage(calls);
    m_symbols = new SymbolPage(calls);
    m_pictures = new PicturePage([this](const QString &path) { openPicture(path); });
    m_colors = new ColorRow([this] {
        m_shapes->setColor(m_colors->color());
        m_subjects->setColor(m_colors->color());
        updatePreview();
    });
    m_tabs->setObjectName("kinds");
    m_tabs->setAccessibleName(i18n("Kind of icon"));
    m_tabs->addTab(m_shapes, i18nc("@title:tab", "Shape"));
    m_tabs->addTab(m_subjects, i18nc("@title:tab", "Subject"));
    m_tabs->addTab(m_symbols, i18nc("@title:tab", "Symbol"));
    m_tabs->addTab(m_pictures, i18nc("@title:tab", "Picture"));
    m_forAll->setObjectName("forAll");

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_notice);
    layout->addLayout(makeHeader());
    for (QWidget *widget : std::initializer_list<QWidget *>{m_tabs, m_colors, m_forAll, makeButtons()}) {
        layout->addWidget(widget);
    }
    connect(m_tabs, &QTabWidget::currentChanged, this, &IconChooser::updatePreview);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &IconChooser::updatePreview);
    connect(m_pattern, &QLineEdit::textChanged, this, &IconChooser::updatePreview);
    showNext();
}

QLayout *IconChooser::makeHeader()
{
    m_preview->setObjectName("chosen");
    m_preview->setAccessibleName(i18n("The chosen icon"));
    m_preview->setFixedSize(chosenIconSide, chosenIconSide);
    QFont larger = font();
    larger.setPointSizeF(1.2 * larger.pointSizeF());
    m_heading->setFont(larger);
    m_heading->setTextFormat(Qt::PlainText);
    m_hint->setObjectName("hint");
    m_hint->setTextFormat(Qt::PlainText);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_scope->setObjectName("scope");
    m_scope->addItem(i18nc("@item:inlistbox for", "This name"), static_cast<int>(IconScope::Name));
    m_scope->addItem(i18nc("@item:inlistbox for", "This name and its versions"), static_cast<int>(IconScope::Versions));
    m_scope->addItem(i18nc("@item:inlistbox for", "Names that fit a pattern"), static_cast<int>(IconScope::Pattern));
    m_pattern->setObjectName("pattern");
    m_pattern->setAccessibleName(i18n("Pattern"));
    m_pattern->setToolTip(i18nc("@info:tooltip", "A * stands for any text, and a ? for one character. Letter case does not count."));
    auto *label = new QLabel(i18nc("@label:listbox", "For:"));
    label->setBuddy(m_scope);

    auto *grid = new QGridLayout;
    grid->addWidget(m_preview, 0, 0, 3, 1);
    grid->setColumnMinimumWidth(1, fontMetrics().averageCharWidth());
    grid->addWidget(m_heading, 0, 2, 1, 3);
    grid->addWidget(label, 1, 2);
    grid->addWidget(m_scope, 1, 3);
    grid->addWidget(m_pattern, 1, 4);
    grid->addWidget(m_hint, 2, 2, 1, 3);
    grid->setColumnStretch(4, 1);
    return grid;
}

QWidget *IconChooser::makeButtons()
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    m_choose = makeButton(u"choose"_s, "dialog-ok", i18nc("@action:button", "Choose"));
    QPushButton *automatic = makeButton(u"automatic"_s, "edit-reset", i18nc("@action:button", "Back to Automatic"));
    buttons->addButton(m_choose, QDialogButtonBox::AcceptRole);
    buttons->addButton(automatic, QDialogButtonBox::ResetRole);
    m_choose->setDefault(true);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &IconChooser::choose);
    connect(automatic, &QPushButton::clicked, this, [this] {
        finishWith([scope = m_givenScope](const QStringList &texts) {
            scope == IconScope::Name ? makeAutomatic(texts) : unpinIcon(texts, scope);
        });
    });
    return buttons;
}

void IconChooser::showNext()
{
    const QString &text = m_texts.first();
    m_name = m_givenScope == IconScope::Pattern ? Glob::exampleOf(text) : text;
    m_heading->setText(
        fontMetrics().elidedText(targetOf({m_givenScope, text}), Qt::ElideMiddle, m_tabs->minimumSizeHint().width() * 3 / 5));
    m_forAll->setText(i18ncp("@option:check", "Make the same choice for the other item", "Make the same choice for the %1 other items",
                             m_texts.size() - 1));
    m_forAll->setVisible(m_texts.size() > 1);

    const IconPin present = presentPinOf(m_givenScope, text);
    m_colors->setColor(present.color);
    m_shapes->start(m_name, present);
    m_subjects->start(m_name, present);
    m_symbols->setSymbol(present.symbol);
    m_pictures->setPicture(present.picture);
    m_pattern->setText(m_givenScope == IconScope::Pattern ? text : patternFor(text));
    m_scope->setCurrentIndex(m_scope->findData(static_cast<int>(m_givenScope)));
    QWidget *grown = present.subject.isEmpty() ? static_cast<QWidget *>(m_shapes) : m_subjects;
    m_tabs->setCurrentWidget(present.isGrown() ? grown : present.picture.isEmpty() ? static_cast<QWidget *>(m_symbols) : m_pictures);
    m_tabs->currentWidget()->setFocus();
    updatePreview();
}

void IconChooser::openPicture(const QString &path)
{
    m_notice->hide();
    m_worker.start([this, path](const std::stop_token &) {
        return [this, name = storePicture(path, maxIconPictureSide)] {
            m_pictures->setPicture(name);
            updatePreview();
        };
    });
}

IconChoice IconChooser::choice() const
{
    const auto scope = static_cast<IconScope>(m_scope->currentData().toInt());
    IconChoice chosen{scope, scope == IconScope::Pattern ? m_pattern->text() : m_name};
    if (m_tabs->currentWidget() == m_shapes) {
        chosen.pin = m_shapes->pin();
    } else if (m_tabs->currentWidget() == m_subjects) {
        chosen.pin = m_subjects->pin();
    } else if (m_tabs->currentWidget() == m_symbols) {
        chosen.pin.symbol = m_symbols->symbol();
        chosen.pin.symbol.isEmpty() ? throw UsageError(i18n("Pick a symbol, or type one.")) : checkSymbol(chosen.pin.symbol);
    } else {
        chosen.pin.picture =
            m_pictures->picture().isEmpty() ? throw UsageError(i18n("No picture has been chosen yet.")) : m_pictures->picture();
    }
    chosen.pin.color = m_colors->color();
    // The versions of a name stay relatives under one variation. Other names would each get an unrelated icon.
    if (scope == IconScope::Pattern && chosen.pin.variation != 0) {
        chosen.pin = chosen.pin.carriedFrom(m_name);
    }
    checkIconChoice(chosen);
    return chosen;
}

void IconChooser::updatePreview()
{
    const bool isPattern = m_scope->currentData() == static_cast<int>(IconScope::Pattern);
    m_pattern->setVisible(isPattern);
    m_forAll->setEnabled(!isPattern);
    try {
        const IconChoice chosen = choice();
        const bool misses = isPattern && m_givenScope != IconScope::Pattern && !Glob(chosen.text).matches(Glob::fold(m_name));
        m_hint->setText(misses ? i18n("This pattern does not fit the name above.") : i18n("A choice holds in every folder."));
        m_preview->setPixmap(iconPixmap(m_name, chosen.pin, chosenIconSide, *this));
        m_choose->setEnabled(true);
    } catch (const UsageError &problem) {
        m_hint->setText(problem.message().left(1).toUpper() + problem.message().mid(1));
        m_preview->clear();
        m_choose->setEnabled(false);
    }
}

void IconChooser::choose()
{
    if (!m_choose->isEnabled() || m_texts.isEmpty()) {
        return;
    }
    const IconChoice chosen = choice();
    const IconChoice given{m_givenScope, m_texts.first()};
    // The name's own pin would hide a rule that is for it.
    const bool replacesGiven =
        given.scope != IconScope::Name || chosen.scope != IconScope::Pattern || Glob(chosen.text).matches(Glob::fold(m_name));
    finishWith([chosen, given, replacesGiven](const QStringList &texts) {
        const bool keepsShapes = IconPin{.color = chosen.pin.color} == chosen.pin;
        if (chosen.scope == IconScope::Name && given.scope == IconScope::Name && chosen.pin == IconPin()) {
            makeAutomatic(texts);
        } else if (texts.size() > 1) {
            pinIcon(texts, keepsShapes ? chosen.pin : chosen.pin.carriedFrom(given.text), chosen.scope);
        } else if (replacesGiven) {
            replaceIconChoice(given, chosen);
        } else {
            pinIcon({chosen.text}, chosen.pin, chosen.scope);
        }
    });
}

void IconChooser::finishWith(const std::function<void(const QStringList &)> &change)
{
    if (m_worker.isBusy() || m_texts.isEmpty()) {
        return;
    }
    const QStringList texts = m_forAll->isChecked() && m_forAll->isEnabled() ? m_texts : m_texts.first(1);
    m_worker.start([this, change, texts](const std::stop_token &) {
        change(texts);
        return [this, done = texts.size()] {
            m_texts.remove(0, done);
            m_notice->attempt([this] {
                // The items that a new pattern is for have their icon now.
                if (m_scope->currentData() == static_cast<int>(IconScope::Pattern) && m_givenScope == IconScope::Name) {
                    m_texts.removeIf([glob = Glob(m_pattern->text())](const QString &name) { return glob.matches(Glob::fold(name)); });
                }
                m_texts.isEmpty() ? accept() : showNext();
            });
        };
    });
}

}
