// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/regionpage.h"

#include "studio/choicedialog.h"
#include "studio/mapcanvas.h"
#include "studio/readout.h"
#include "studio/zoomcanvas.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// In the order of the list.
enum RegionScale { StandardScale, PageScale, FileScale };

/// In the list of labels, after the entry that leaves the choice to Scenery.
constexpr int noLabelsEntry = 1;

}

RegionPage::RegionPage(std::function<TextureDocument()> ownTextures)
    : m_ownTextures(std::move(ownTextures))
    , m_canvas(new ZoomCanvas(u"regionMap"_s, i18n("Map of the regions")))
    , m_readout(new Readout(m_canvas, 3,
                            [this](QPointF point) {
                                return m_shading ? describeRegionAt(point, *m_data, *m_shading, mapViewport(m_canvas->frame())) : QString();
                            }))
    , m_legend(new Canvas(u"regionLegend"_s, i18n("Legend")))
    , m_worker([this](const QString &message) {
        clear({});
        notice()->tell(message);
    })
{
    addButton(u"openRegions"_s, "document-open", i18nc("@action:button", "Open Regions…"), [this] {
        askToOpen(this, i18nc("@title:window", "Open Regions"),
                  {i18n("Shapes and pictures (*.shp *.zip *.gpkg *.geojson *.topojson *.json *.png)")},
                  [this](const QString &path) { openRegions(path); });
    });
    m_openTable = addButton(u"openTable"_s, "x-office-spreadsheet", i18nc("@action:button", "Open Table…"), [this] {
        askToOpen(this, i18nc("@title:window", "Open Table"), {i18n("CSV tables (*.csv *.tsv *.txt)")}, [this](const QString &path) {
            m_source.data = path;
            m_shownColumns.reset();
            offerColumns({}, {});
            reopen();
        });
    });
    m_openTable->setEnabled(false);
    m_breaks = addComboBox(form(), u"breaks"_s, i18nc("@label:listbox", "Classes of:"),
                           {i18nc("@item:inlistbox", "Equal width"), i18nc("@item:inlistbox", "Equal count")});
    connect(m_breaks, &QComboBox::currentIndexChanged, this, &RegionPage::redraw);
    addChannel(m_texture, u"texture"_s, i18nc("@title:group", "Texture"));
    addChannel(m_color, u"color"_s, i18nc("@title:group", "Color"));
    addHeading(i18nc("@title:group", "Under the pointer"));
    form()->addRow(m_readout);
    addSourceControls();
    addHint(ZoomCanvas::instructions());
    addCanvas(m_canvas);
    addCanvas(m_legend);
    m_legend->setHeightFollowsPicture();
    clear(i18n("Open a shapefile, a GeoPackage or GeoJSON, or a picture in which each region has a color of its own."));
}

void RegionPage::addSourceControls()
{
    const auto addList = [this](const QString &name, const QString &label) {
        QComboBox *list = addComboBox(form(), name, label, {});
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(list, &QComboBox::activated, this, &RegionPage::reopen);
        return list;
    };
    addHeading(i18nc("@title:group", "Rows and map"));
    m_keyColumn = addList(u"keyColumn"_s, i18nc("@label:listbox", "Row key:"));
    m_regionKey = addList(u"regionKey"_s, i18nc("@label:listbox", "Map key:"));
    m_where = addLineEdit(form(), u"where"_s, i18nc("@label:textbox", "Rows:"), [this] { reopen(); });
    m_where->setPlaceholderText(i18nc("@info:placeholder", "year=2020"));
    m_labelColumn = addList(u"labelColumn"_s, i18nc("@label:listbox", "Labels:"));
    m_projection = addList(u"projection"_s, i18nc("@label:listbox", "Projection:"));
    m_projection->addItem(i18nc("@item:inlistbox", "The file’s own"));
    const QStringList titles{i18nc("a projection", "Plain"),    i18nc("a projection", "Equal Earth"), i18nc("a projection", "Robinson"),
                             i18nc("a projection", "Mercator"), i18nc("a projection", "Albers"),      i18nc("a projection", "Azimuthal")};
    for (qsizetype index = 0; index < titles.size(); ++index) {
        m_projection->addItem(titles[index], MapProjection::names().at(index));
    }
    m_extent = addLineEdit(form(), u"extent"_s, i18nc("@label:textbox", "Extent:"), [this] { reopen(); });
    m_extent->setPlaceholderText(i18nc("@info:placeholder", "west,south,east,north"));
    offerColumns({}, {});
}

void RegionPage::offerColumns(const QStringList &ofTable, const QStringList &ofRegions)
{
    for (const auto &[list, headings] : {std::pair{m_keyColumn, ofTable}, {m_regionKey, ofRegions}, {m_labelColumn, ofTable + ofRegions}}) {
        const QString chosen = list->currentText();
        list->clear();
        list->addItem(i18nc("@item:inlistbox", "Automatic"));
        if (list == m_labelColumn) {
            list->addItem(i18nc("@item:inlistbox no column", "None"));
        }
        for (const QString &heading : headings) {
            list->addItem(printable(heading), heading);
        }
        list->setCurrentText(chosen);
        list->setEnabled(list == m_labelColumn || (!ofTable.isEmpty() && !ofRegions.isEmpty()));
    }
}

void RegionPage::openRegions(const QString &path)
{
    const auto openLayer = [this, path](const QString &layer) {
        m_source = {.regions = path, .data = {}, .layer = layer};
        m_shownColumns.reset();
        m_where->clear();
        m_extent->clear();
        offerColumns({}, {});
        reopen();
    };
    m_worker.start([=, this](const std::stop_token &) {
        return [=, this, layers = shapeLayers(path)] {
            if (layers.size() < 2) {
                openLayer({});
                return;
            }
            askForChoices(this, i18nc("@title:window", "Choose Layer"),
                          {{u"layer"_s, i18nc("@label:listbox", "Layer:"), variableItems(layers)}},
                          [=](const QList<int> &picked) { openLayer(layers[picked.first()]); });
        };
    });
}

void RegionPage::reopen()
{
    RegionSource source = m_source;
    source.keyColumn = m_keyColumn->currentData().toString();
    source.regionKey = m_regionKey->currentData().toString();
    source.labelColumn = m_labelColumn->currentData().toString();
    source.projection.name = m_projection->currentData().toString();
    const bool isSound = notice()->attempt([&] {
        source.filters.clear();
        std::ranges::transform(m_where->text().split(u';', Qt::SkipEmptyParts), std::back_inserter(source.filters), RowFilter::parse);
        source.projection.extent = m_extent->text().isEmpty() ? std::nullopt : std::optional(MapProjection::extentIn(m_extent->text()));
    });
    if (isSound && !source.regions.isEmpty()) {
        open(source);
    }
}

void RegionPage::addChannel(Channel &channel, const QString &name, const QString &heading)
{
    addHeading(heading);
    channel.column = addComboBox(form(), name + "Column"_L1, i18nc("@label:listbox", "Column:"), {});
    channel.column->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    channel.classes = addSlider(form(), name + "Classes"_L1, i18nc("@label:slider", "Classes:"), numberText);
    channel.classes->setRange(2, RegionVariable::mostClasses);
    channel.classes->setValue(RegionVariable::usualClasses);
    channel.bounds = addLineEdit(form(), name + "Bounds"_L1, i18nc("@label:textbox", "Breaks:"), [this] { redraw(); });
    channel.bounds->setPlaceholderText(i18nc("@info:placeholder", "2,5,10"));
    channel.nominal = addCheckBox(form(), name + "Nominal"_L1, {}, i18nc("@option:check", "Numbers are codes"));
    channel.scale = addComboBox(form(), name + "Scale"_L1, i18nc("@label:listbox", "Scale:"),
                                {i18nc("@item:inlistbox", "Standard"), i18nc("@item:inlistbox", "From the Textures page"),
                                 i18nc("@item:inlistbox", "From a saved file…")});
    for (QWidget *control :
         std::initializer_list<QWidget *>{channel.column, channel.classes, channel.bounds, channel.nominal, channel.scale}) {
        control->setAccessibleDescription(heading);
    }
    connect(channel.column, &QComboBox::activated, this, &RegionPage::redraw);
    connect(channel.classes, &QSlider::valueChanged, this, &RegionPage::redraw);
    connect(channel.nominal, &QCheckBox::toggled, this, &RegionPage::redraw);
    connect(channel.scale, &QComboBox::activated, this, [this, &channel] { askForScale(channel); });
}

void RegionPage::askForScale(Channel &channel)
{
    const auto show = [this, &channel] {
        if (const std::optional<TextureDocument> scale = scaleOf(channel)) {
            channel.classes->setValue(scale->steps);
        }
        redraw();
    };
    if (channel.scale->currentIndex() == FileScale) {
        // The list must be right if the dialog is canceled.
        channel.scale->setCurrentIndex(channel.saved ? FileScale : StandardScale);
        askToOpen(this, i18nc("@title:window", "Open Textures"), {i18n("Scenery textures (*.json)")},
                  [this, &channel, show](const QString &path) {
                      if (notice()->attempt([&] { channel.saved = TextureDocument::read(path); })) {
                          channel.scale->setCurrentIndex(FileScale);
                          show();
                      }
                  });
    }
    show();
}

void RegionPage::open(const RegionSource &source)
{
    m_source = source;
    m_openTable->setEnabled(true);
    notice()->hide();
    if (!source.hasShapes() && source.data.isEmpty()) {
        m_worker.start({});
        clear(i18n("Now open the table that has a row for each color of the picture."));
        return;
    }
    clear(i18n("Reading regions…"));
    m_worker.start([this, source](const std::stop_token &stop) {
        const auto report = [&](qint64 done, qint64 total) {
            constexpr int regionsPerReport = 500;
            if (stop.stop_requested()) {
                throw Error({});
            }
            if (done % regionsPerReport == 0) {
                m_worker.post(stop, [=, this] { m_canvas->setText(i18n("Reading regions… %1 of %2", done, total)); });
            }
        };
        const auto offer = [&](const QStringList &ofTable, const QStringList &ofShapes) {
            m_worker.post(stop, [=, this] { offerColumns(ofTable, ofShapes); });
        };
        try {
            m_worker.post(stop, [this, data = std::make_shared<const RegionData>(source, report, offer)] { receive(data); });
        } catch (const Error &) {
            if (!stop.stop_requested()) {
                throw;
            }
        }
        return Worker::Delivery();
    });
}

void RegionPage::receive(const std::shared_ptr<const RegionData> &data)
{
    m_data = data;
    if (!m_source.hasShapes()) {
        offerColumns(data->headings(), {});
    }
    const QList<int> columns = data->dataColumns();
    for (const Channel *channel : {&m_texture, &m_color}) {
        channel->column->addItem(i18nc("@item:inlistbox no column", "None"));
        for (const QString &heading : data->headings()) {
            channel->column->addItem(printable(heading));
        }
        channel->column->setCurrentIndex(columns.value(channel == &m_texture ? 0 : 1, -1) + 1);
        if (m_shownColumns) {
            channel->column->setCurrentText(m_shownColumns->at(channel == &m_texture ? 0 : 1));
        }
    }
    m_canvas->showAll();
    redraw();
    if (m_shading && !data->notes().isEmpty()) {
        QStringList sentences;
        for (const QString &note : data->notes()) {
            sentences.append(note.left(1).toUpper() + note.mid(1));
        }
        notice()->tell(sentences.join(u'\n'), Notice::Warning);
    }
}

void RegionPage::clear(const QString &text)
{
    m_data.reset();
    m_shading.reset();
    m_texture.column->clear();
    m_color.column->clear();
    m_canvas->setText(text);
    m_legend->setText({});
}

std::optional<RegionVariable> RegionPage::variableOf(const Channel &channel) const
{
    std::optional<RegionVariable> variable;
    const std::optional<std::vector<double>> bounds = RegionVariable::boundsIn(channel.bounds->text());
    if (!bounds && !channel.bounds->text().isEmpty()) {
        throw Error(i18n("Breaks are up to %1 rising numbers or dates, with commas between them.", RegionVariable::mostClasses - 1));
    }
    if (channel.column->currentIndex() > 0) {
        variable = RegionVariable::of(*m_data,
                                      {channel.column->currentIndex() - 1, channel.classes->value(),
                                       static_cast<Classes::Breaks>(m_breaks->currentIndex()), channel.nominal->isChecked(),
                                       bounds.value_or(std::vector<double>())});
    }
    channel.classes->setEnabled(variable && !variable->nominal && !bounds);
    return variable;
}

std::optional<TextureDocument> RegionPage::scaleOf(const Channel &channel) const
{
    if (channel.scale->currentIndex() == StandardScale) {
        return std::nullopt;
    }
    return channel.scale->currentIndex() == PageScale ? m_ownTextures() : channel.saved;
}

void RegionPage::showEvent(QShowEvent *)
{
    redraw(); // The user's textures may have changed.
}

void RegionPage::redraw()
{
    if (!m_data) {
        return;
    }
    m_shading.reset();
    m_shownColumns = {m_texture.column->currentText(), m_color.column->currentText()};
    MapStyle style = regionMapStyle();
    const bool fits = notice()->attempt([&] {
        RegionShading shading{variableOf(m_texture), variableOf(m_color)};
        if (const std::optional<TextureDocument> scale = scaleOf(m_texture)) {
            scale->applyTextures(style.shading);
        }
        if (const std::optional<TextureDocument> scale = scaleOf(m_color)) {
            scale->applyColors(shading);
        }
        shading.hasLabels = m_labelColumn->currentIndex() != noLabelsEntry;
        shading.check(style);
        m_shading = std::make_shared<const RegionShading>(std::move(shading));
    });
    if (!fits) {
        m_canvas->setText({});
        m_legend->setText({});
        return;
    }
    m_canvas->setPainter([data = m_data, shading = m_shading, style](const Frame &frame) {
        return paintRegionMap(*data, *shading, mapViewport(frame), styleIn(frame, style));
    });
    m_legend->setPainter(legendPainter(style, [shading = m_shading](const MapStyle &own) { return regionLegend(*shading, own); }));
}

}
